-- A SQLite database with requests and results in format 2. Every later release must open it:
-- never change this file. Jobs 1 to 5 have succeeded, 6 has failed, and 7 and 8 are queued. The
-- callback of job 1 was delivered, that of 2 has failed once, and that of 7 waits for its job.
BEGIN TRANSACTION;
CREATE TABLE chunks (
  job_id     TEXT NOT NULL,
  slot       BIGINT NOT NULL,
  number     INTEGER NOT NULL,
  created_at BIGINT NOT NULL,
  data       BYTEA NOT NULL,
  PRIMARY KEY (job_id, slot, number)
);
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000001',2,0,1798135107523,CAST('{"labels":{"question":"FTM","points":{"ids":{"count":4,"text":[10,"MDA3S8O2bG5jZA=="],"ends":[4,"AwAAAAgAAAAJAAAACgAAAA=="]},"dimension":2,"coordinates":[8,"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/AAAAAAAAAAAAAAAAAAAIQAAAAAAAAAAAAAAAAAAAHEAAAAAAAAAAAA=="],"labels":{"count":4,"text":[16,"TWlsbE1pbGxGb3JkUXVheQ=="],"ends":[4,"BAAAAAgAAAAMAAAAEAAAAA=="]},"kept":[{"name":"beds","values":{"count":4,"text":[3,"OTY4"],"ends":[4,"AQAAAAIAAAACAAAAAwAAAA=="]},"numeric":true},{"name":"note","values":{"count":4,"text":[10,"b2xkc8O8ZG5ldw=="],"ends":[4,"AwAAAAcAAAAHAAAACgAAAA=="]},"numeric":false}],"columnNames":["id","label","x","y","weight","beds","rent","need","note"]},"sites":{"ids":{"count":4,"text":0,"ends":1},"dimension":2,"coordinates":2,"labels":{"count":4,"text":3,"ends":4},"kept":[{"name":"beds","values":{"count":4,"text":5,"ends":6},"numeric":true},{"name":"note","values":{"count":4,"text":7,"ends":8},"numeric":false}],"columnNames":["id","label","x","y","weight","beds","rent","need","note"]},"sitesArePoints":true,"geographic":false,"weights":[4,"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/AAAAAAAAEEA="],"zones":null,"zoneNames":[],"unit":null,"columns":{"points":{"openingCost":"rent"}},"warnings":[{"code":"ignored-members","detail":"These members of points or sites were ignored: ''need''."}],"demands":null,"start":[2,"AAAAAAEAAAA="],"attribution":null},"outcome":{"solution":{"placement":{"centers":[2,"AQAAAAMAAAA="],"loads":[2,"AAAAAAAAEEAAAAAAAAAQQA=="],"distances":[4,"AAAAAAAAHEAAAAAAAAAYQAAAAAAAABBAAAAAAAAAGEA="],"depth":2,"assignments":[8,"AQAAAAMAAAABAAAAAwAAAAEAAAADAAAAAwAAAAEAAAA="],"max":7.0,"sum":14.0,"worstPoint":0,"outliers":[0],"service":{"trips":[{"mean":0.375,"max":2.0},{"mean":5.875,"max":7.0}],"covered":null,"openingCost":7.0,"room":null}},"cost":21.0,"lowerBound":21.0,"baseline":{"cost":21.0,"anchors":[1,"AwAAAA=="],"centers":11,"guarantee":null},"stoppedBy":"OPTIMAL","kLowerBound":null,"warnings":[],"moves":{"opened":[1,"AwAAAA=="],"closed":[1,"AAAAAA=="]},"failureReport":{"assessment":{"placement":{"centers":11,"loads":[2,"AAAAAAAAEEAAAAAAAAAQQA=="],"distances":[4,"AAAAAAAAHEAAAAAAAAAYQAAAAAAAABBAAAAAAAAAGEA="],"depth":2,"assignments":14,"max":7.0,"sum":14.0,"worstPoint":0,"outliers":15,"service":{"trips":[{"mean":0.375,"max":2.0},{"mean":5.875,"max":7.0}],"covered":null,"openingCost":7.0,"room":null}},"failed":[0],"levels":[{"max":2.0,"mean":0.375,"p50":0.0,"p90":2.0,"p95":2.0,"p99":2.0,"unserved":0},{"max":7.0,"mean":5.875,"p50":6.0,"p90":7.0,"p95":7.0,"p99":7.0,"unserved":0}],"centerLosses":[{"subject":1,"load":4.0,"points":3,"unserved":0,"worstTrip":7.0,"addedDistance":20.0,"takeovers":[{"site":3,"load":4.0}]},{"subject":3,"load":4.0,"points":1,"unserved":0,"worstTrip":6.0,"addedDistance":24.0,"takeovers":[{"site":1,"load":4.0}]}],"zoneLosses":[],"warnings":[]}}}}}' AS BLOB));
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000002',2,0,1798135109715,CAST('{"labels":{"question":"FTM_CURVE","points":{"ids":{"count":4,"text":[10,"MDA3S8O2bG5jZA=="],"ends":[4,"AwAAAAgAAAAJAAAACgAAAA=="]},"dimension":2,"coordinates":[8,"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/AAAAAAAAAAAAAAAAAAAIQAAAAAAAAAAAAAAAAAAAHEAAAAAAAAAAAA=="],"labels":{"count":4,"text":[16,"TWlsbE1pbGxGb3JkUXVheQ=="],"ends":[4,"BAAAAAgAAAAMAAAAEAAAAA=="]},"kept":null,"columnNames":["id","label","weight","beds","rent","need","note"]},"sites":{"ids":{"count":4,"text":0,"ends":1},"dimension":2,"coordinates":2,"labels":{"count":4,"text":3,"ends":4},"kept":null,"columnNames":["id","label","weight","beds","rent","need","note"]},"sitesArePoints":true,"geographic":false,"weights":[4,"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/AAAAAAAAEEA="],"zones":null,"zoneNames":[],"unit":null,"columns":{"points":{"openingCost":"rent"}},"warnings":[{"code":"ignored-members","detail":"These members of points or sites were ignored: ''beds'', ''need'', ''note''."}],"demands":null,"start":null,"attribution":null},"outcome":{"curve":{"steps":[{"k":2,"cost":5.0,"lowerBound":5.0,"centers":[2,"AAAAAAEAAAA="],"loads":[2,"AAAAAAAA8D8AAAAAAAAcQA=="],"service":{"trips":[{"mean":3.25,"max":6.0},{"mean":4.25,"max":7.0}],"covered":[2,"AAAAAAAA4D8AAAAAAADYPw=="],"openingCost":6.0,"room":null}},{"k":3,"cost":4.0,"lowerBound":4.0,"centers":[3,"AAAAAAEAAAACAAAA"],"loads":[3,"AAAAAAAA8D8AAAAAAAAAQAAAAAAAABRA"],"service":{"trips":[{"mean":2.0,"max":4.0},{"mean":3.625,"max":6.0}],"covered":[2,"AAAAAAAA4D8AAAAAAADgPw=="],"openingCost":9.0,"room":null}}],"stoppedBy":"OPTIMAL","warnings":[]}}}' AS BLOB));
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000003',2,0,1798135110483,CAST('{"labels":{"question":"EVALUATE","points":{"ids":{"count":4,"text":[10,"MDA3S8O2bG5jZA=="],"ends":[4,"AwAAAAgAAAAJAAAACgAAAA=="]},"dimension":2,"coordinates":[8,"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/AAAAAAAAAAAAAAAAAAAIQAAAAAAAAAAAAAAAAAAAHEAAAAAAAAAAAA=="],"labels":{"count":4,"text":[16,"TWlsbE1pbGxGb3JkUXVheQ=="],"ends":[4,"BAAAAAgAAAAMAAAAEAAAAA=="]},"kept":null,"columnNames":["id","label","weight","beds","rent","need","note"]},"sites":{"ids":{"count":4,"text":0,"ends":1},"dimension":2,"coordinates":2,"labels":{"count":4,"text":3,"ends":4},"kept":null,"columnNames":["id","label","weight","beds","rent","need","note"]},"sitesArePoints":true,"geographic":false,"weights":[4,"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/AAAAAAAAEEA="],"zones":null,"zoneNames":[],"unit":null,"columns":{"points":{"demand":"need","capacity":"beds"}},"warnings":[{"code":"ignored-members","detail":"These members of points or sites were ignored: ''rent'', ''note''."}],"demands":[4,"AAAAAAAAAEAAAAAAAADwPwAAAAAAAAhAAAAAAAAAAEA="],"start":null,"attribution":null},"outcome":{"assessment":{"placement":{"centers":[3,"AAAAAAEAAAACAAAA"],"loads":[3,"AAAAAAAA8D8AAAAAAAAAQAAAAAAAABRA"],"distances":[4,"AAAAAAAA8D8AAAAAAADwPwAAAAAAAABAAAAAAAAAGEA="],"depth":2,"assignments":[8,"AAAAAAEAAAABAAAAAAAAAAIAAAABAAAAAgAAAAEAAAA="],"max":6.0,"sum":29.0,"worstPoint":3,"outliers":[0],"service":{"trips":[{"mean":2.0,"max":4.0},{"mean":3.625,"max":6.0}],"covered":null,"openingCost":null,"room":{"capacities":[3,"AAAAAAAAIkAAAAAAAAAYQAAAAAAAAPB/"],"peakLoads":[3,"AAAAAAAACEAAAAAAAAAgQAAAAAAAABRA"]}}},"failed":[0],"levels":[{"max":4.0,"mean":2.0,"p50":0.0,"p90":4.0,"p95":4.0,"p99":4.0,"unserved":0},{"max":6.0,"mean":3.625,"p50":2.0,"p90":6.0,"p95":6.0,"p99":6.0,"unserved":0}],"centerLosses":[{"subject":0,"load":1.0,"points":1,"unserved":0,"worstTrip":4.0,"addedDistance":1.0,"takeovers":[{"site":1,"load":1.0}]},{"subject":1,"load":2.0,"points":1,"unserved":0,"worstTrip":4.0,"addedDistance":2.0,"takeovers":[{"site":0,"load":2.0}]},{"subject":2,"load":5.0,"points":2,"unserved":0,"worstTrip":6.0,"addedDistance":10.0,"takeovers":[{"site":1,"load":5.0}]}],"zoneLosses":[],"warnings":[{"code":"centers-overloaded","detail":"Centers can get more demand than their ''capacity'': 1 of 3. ''Mill (id Köln)'' is the farthest over: it holds 6 and can get 8. Give ''assignments'' that spread the demand, or let a search with ''capacity'' find them."}]}}}' AS BLOB));
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000004',2,0,1798135111000,CAST('{"labels":{"question":"FTC","points":{"ids":{"count":4,"text":[10,"MDA3S8O2bG5jZA=="],"ends":[4,"AwAAAAgAAAAJAAAACgAAAA=="]},"dimension":2,"coordinates":[8,"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/AAAAAAAAAAAAAAAAAAAIQAAAAAAAAAAAAAAAAAAAHEAAAAAAAAAAAA=="],"labels":{"count":4,"text":[16,"TWlsbE1pbGxGb3JkUXVheQ=="],"ends":[4,"BAAAAAgAAAAMAAAAEAAAAA=="]},"kept":null,"columnNames":["id","label","weight","beds","rent","need","note"]},"sites":{"ids":{"count":4,"text":0,"ends":1},"dimension":2,"coordinates":2,"labels":{"count":4,"text":3,"ends":4},"kept":null,"columnNames":["id","label","weight","beds","rent","need","note"]},"sitesArePoints":true,"geographic":false,"weights":[4,"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/AAAAAAAAEEA="],"zones":null,"zoneNames":[],"unit":null,"columns":{"points":{"demand":"need","capacity":"beds"}},"warnings":[{"code":"weights-not-in-cost","detail":"Weights do not scale the cost on /ftc, which is the largest distance. They count in the loads, and 0 marks a point that is no client."},{"code":"ignored-members","detail":"These members of points or sites were ignored: ''rent'', ''note''."}],"demands":[4,"AAAAAAAAAEAAAAAAAADwPwAAAAAAAAhAAAAAAAAAAEA="],"start":null,"attribution":null},"outcome":{"solution":{"placement":{"centers":[3,"AQAAAAIAAAADAAAA"],"loads":[3,"AAAAAAAACEAAAAAAAADwPwAAAAAAABBA"],"distances":[4,"AAAAAAAACEAAAAAAAAAAQAAAAAAAAABAAAAAAAAAEEA="],"depth":2,"assignments":[8,"AQAAAAIAAAABAAAAAgAAAAIAAAABAAAAAwAAAAIAAAA="],"max":4.0,"sum":25.0,"worstPoint":3,"outliers":[0],"service":{"trips":[{"mean":0.125,"max":1.0},{"mean":3.125,"max":4.0}],"covered":null,"openingCost":null,"room":{"capacities":[3,"AAAAAAAAGEAAAAAAAADwfwAAAAAAACBA"],"peakLoads":[3,"AAAAAAAAGEAAAAAAAAAYQAAAAAAAAABA"]}}},"cost":4.0,"lowerBound":4.0,"baseline":{"cost":4.0,"anchors":[1,"AAAAAA=="],"centers":7,"guarantee":null},"stoppedBy":"OPTIMAL","kLowerBound":null,"warnings":[],"moves":null,"failureReport":null}}}' AS BLOB));
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000005',2,0,1798135114972,CAST('{"labels":{"question":"FTM","points":{"ids":{"count":3,"text":[3,"YWJj"],"ends":[3,"AQAAAAIAAAADAAAA"]},"dimension":2,"coordinates":[6,"AAAAAAAA+D8AAAAAAEBFQClcj8L1KPg/AAAAAABARUBSuB6F61H4PwAAAAAAQEVA"],"labels":null,"kept":null,"columnNames":["id","lat","lon"]},"sites":{"ids":{"count":3,"text":0,"ends":1},"dimension":2,"coordinates":2,"labels":null,"kept":null,"columnNames":["id","lat","lon"]},"sitesArePoints":true,"geographic":true,"weights":null,"zones":null,"zoneNames":[],"unit":"m","columns":{"points":{"id":"id","lon":"lon","lat":"lat"}},"warnings":[{"code":"snapped","detail":"The points were moved to the nearest usable road, by 0 m on average. The farthest is ''a'', by 0 m. The way to the road is not counted."}],"demands":null,"start":null,"attribution":"Road data © OpenStreetMap contributors, under the ODbL: https://www.openstreetmap.org/copyright"},"outcome":{"solution":{"placement":{"centers":[1,"AQAAAA=="],"loads":[1,"AAAAAAAACEA="],"distances":[3,"AAAAAIaeiUAAAAAAAAAAAAAAAACEnolA"],"depth":1,"assignments":[3,"AQAAAAEAAAABAAAA"],"max":819.8154296875,"sum":0.0,"worstPoint":0,"outliers":[0],"service":{"trips":[{"mean":546.5432942708334,"max":819.8154296875}],"covered":[1,"AAAAAAAA8D8="],"openingCost":null,"room":null}},"cost":0.0,"lowerBound":0.0,"baseline":{"cost":0.0,"anchors":[1,"AQAAAA=="],"centers":[1,"AQAAAA=="],"guarantee":null},"stoppedBy":"OPTIMAL","kLowerBound":1,"warnings":[],"moves":null,"failureReport":null}}}' AS BLOB));
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000007',0,0,1798135117505,CAST('{"question":"FTM","parameters":{"callback":["http://127.0.0.1:18472/hooks/7"]},"parts":[{"name":"body","contentType":"application/json","fileName":null,"length":374}]}
{"k": 2, "l": 2, "rankWeights": [3, 1], "start": ["007", "Köln"], "maxMoves": 1, "targetGap": 0, "failureReport": true, "points": [{"id": "007", "label": "Mill", "x": 0, "y": 0, "weight": 1}, {"id": "Köln", "label": "Mill", "x": 1, "y": 0, "weight": 2}, {"id": "c", "label": "Ford", "x": 3, "y": 0, "weight": 1}, {"id": "d", "label": "Quay", "x": 7, "y": 0, "weight": 4}]}' AS BLOB));
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000008',0,0,1798135118151,CAST('{"question":"FTC","parameters":{"k":["1"],"l":["1"]},"parts":[{"name":"body","contentType":"text/csv","fileName":null,"length":52}]}
from,to,length,oneway
a,b,1,yes
b,c,1,yes
c,a,1,yes
' AS BLOB));
CREATE TABLE "flyway_schema_history" (
    "installed_rank" INT NOT NULL PRIMARY KEY,
    "version" VARCHAR(50),
    "description" VARCHAR(200) NOT NULL,
    "type" VARCHAR(20) NOT NULL,
    "script" VARCHAR(1000) NOT NULL,
    "checksum" INT,
    "installed_by" VARCHAR(100) NOT NULL,
    "installed_on" TEXT NOT NULL DEFAULT (strftime('%Y-%m-%d %H:%M:%f','now')),
    "execution_time" INT NOT NULL,
    "success" BOOLEAN NOT NULL
);
INSERT INTO "flyway_schema_history" VALUES(1,'1','jobs','SQL','V1__jobs.sql',-368831483,'','2026-12-24 17:58:09.468',26,1);
INSERT INTO "flyway_schema_history" VALUES(2,'2','callbacks and snapshots','SQL','V2__callbacks_and_snapshots.sql',1647299374,'','2026-12-24 17:58:09.529',1,1);
CREATE TABLE job_callbacks (
  job_id     TEXT PRIMARY KEY,
  address    TEXT NOT NULL,
  status     TEXT NOT NULL,
  -- Also the fence: only the latest attempt may record a failure.
  attempts   INTEGER NOT NULL DEFAULT 0,
  -- Set while it is pending. Each attempt puts it off, so one that dies is made again.
  due_at     BIGINT,
  last_error TEXT
);
INSERT INTO "job_callbacks" VALUES('00000000-0000-0000-0000-000000000001','http://127.0.0.1:18472/hooks/1','DELIVERED',1,NULL,NULL);
INSERT INTO "job_callbacks" VALUES('00000000-0000-0000-0000-000000000002','http://127.0.0.1:18472/hooks/2','PENDING',1,1798135741162,'The receiver answered 500.');
INSERT INTO "job_callbacks" VALUES('00000000-0000-0000-0000-000000000007','http://127.0.0.1:18472/hooks/7','WAITING',0,NULL,NULL);
CREATE TABLE job_snapshots (
  job_id        TEXT PRIMARY KEY,
  asked         BIGINT NOT NULL,
  answered      BIGINT NOT NULL DEFAULT 0,
  -- 0 until there is a placement.
  slot          BIGINT NOT NULL DEFAULT 0,
  result_format INTEGER NOT NULL DEFAULT 0,
  result_bytes  BIGINT NOT NULL DEFAULT 0
);
CREATE TABLE jobs (
  id              TEXT PRIMARY KEY,
  caller          TEXT NOT NULL,
  -- Rises with each submission; pages are cut by it.
  serial          BIGINT NOT NULL,
  question        TEXT NOT NULL,
  status          TEXT NOT NULL,
  phase           TEXT NOT NULL,
  cost            DOUBLE PRECISION,
  lower_bound     DOUBLE PRECISION,
  stop_requested  BOOLEAN NOT NULL DEFAULT FALSE,
  attempts        INTEGER NOT NULL DEFAULT 0,
  -- The number of the latest run. Only that run may write to the job.
  fence           BIGINT NOT NULL DEFAULT 0,
  -- Jobs start by rising turn. One caller's jobs have different turns.
  turn            BIGINT NOT NULL,
  memory_bytes    BIGINT NOT NULL,
  request_format  INTEGER NOT NULL,
  result_format   INTEGER NOT NULL DEFAULT 0,
  result_bytes    BIGINT NOT NULL DEFAULT 0,
  failure         TEXT,
  idempotency_key TEXT,
  fingerprint     TEXT,
  created_at      BIGINT NOT NULL,
  started_at      BIGINT,
  finished_at     BIGINT,
  expires_at      BIGINT
);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000001','anonymous',1798135104412000,'FTM','SUCCEEDED','done',21.0,21.0,0,1,2,0,207203,2,2,2816,NULL,NULL,NULL,1798135104457,1798135104755,1798135107523,4951735107523);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000002','anonymous',1798135109369000,'FTM_CURVE','SUCCEEDED','done',4.0,4.0,0,1,2,0,204816,2,2,1550,NULL,NULL,NULL,1798135109390,1798135109464,1798135109715,4951735109715);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000003','anonymous',1798135110193000,'EVALUATE','SUCCEEDED','done',NULL,NULL,0,1,2,0,204978,2,2,2396,NULL,NULL,NULL,1798135110238,1798135110319,1798135110503,4951735110503);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000004','anonymous',1798135110793000,'FTC','SUCCEEDED','done',4.0,4.0,0,1,2,0,207772,2,2,1922,NULL,NULL,NULL,1798135110793,1798135110856,1798135111001,4951735111001);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000005','anonymous',1798135114040000,'FTM','SUCCEEDED','done',0.0,0.0,0,1,2,0,19077502,2,2,1453,NULL,NULL,NULL,1798135114055,1798135114134,1798135114972,4951735114972);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000006','anonymous',1798135115425000,'FTM','FAILED','done',NULL,NULL,0,1,2,0,203060,2,2,0,'{"status":422,"code":"infeasible","detail":"/points/3: No feasible placement exists: this is proven. Point ''Quay (id d)'' has fewer than l = 2 usable sites within ''maxDistance'' 1, as do 2 points in all. Raise ''maxDistance'' to 6, lower ''l'' or add sites.","errors":[{"pointer":"/points/3","detail":"No feasible placement exists: this is proven. Point ''Quay (id d)'' has fewer than l = 2 usable sites within ''maxDistance'' 1, as do 2 points in all. Raise ''maxDistance'' to 6, lower ''l'' or add sites."}]}',NULL,NULL,1798135115456,1798135115517,1798135115824,4951735115824);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000007','anonymous',1798135117505000,'FTM','QUEUED','queued',NULL,NULL,0,0,0,1,204906,2,0,0,NULL,NULL,NULL,1798135117505,NULL,NULL,NULL);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000008','anonymous',1798135118135000,'FTC','QUEUED','queued',NULL,NULL,0,0,0,2,202517,2,0,0,NULL,NULL,NULL,1798135118151,NULL,NULL,NULL);
CREATE TABLE last_submission (serial BIGINT NOT NULL);
INSERT INTO "last_submission" VALUES(1798135118135000);
CREATE TABLE scheduled_tasks (
  task_name            TEXT NOT NULL,
  task_instance        TEXT NOT NULL,
  task_data            BYTEA,
  execution_time       TIMESTAMPTZ NOT NULL,
  picked               BOOLEAN NOT NULL,
  picked_by            TEXT,
  last_success         TIMESTAMPTZ,
  last_failure         TIMESTAMPTZ,
  consecutive_failures INTEGER,
  last_heartbeat       TIMESTAMPTZ,
  version              BIGINT NOT NULL,
  priority             SMALLINT,
  PRIMARY KEY (task_name, task_instance)
);
INSERT INTO "scheduled_tasks" VALUES('job','00000000-0000-0000-0000-000000000007',NULL,1,0,NULL,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO "scheduled_tasks" VALUES('job','00000000-0000-0000-0000-000000000008',NULL,2,0,NULL,NULL,NULL,NULL,NULL,1,NULL);
CREATE INDEX "flyway_schema_history_s_idx" ON "flyway_schema_history" ("success");
CREATE UNIQUE INDEX jobs_by_caller ON jobs (caller, serial);
CREATE UNIQUE INDEX jobs_by_idempotency_key ON jobs (caller, idempotency_key);
CREATE INDEX jobs_by_expiry ON jobs (expires_at);
CREATE INDEX scheduled_tasks_by_time ON scheduled_tasks (execution_time);
CREATE INDEX job_callbacks_by_time ON job_callbacks (due_at);
COMMIT;
