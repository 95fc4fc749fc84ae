-- A SQLite database with requests and results in format 1. Every later release must open it:
-- never change this file. Jobs 1 to 3 have succeeded, 4 has failed, 5 is queued, and 6 was
-- running, for the third time, when its process died.
BEGIN TRANSACTION;
CREATE TABLE chunks (
  job_id     TEXT NOT NULL,
  slot       BIGINT NOT NULL,
  number     INTEGER NOT NULL,
  created_at BIGINT NOT NULL,
  data       BYTEA NOT NULL,
  PRIMARY KEY (job_id, slot, number)
);
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000001',2,0,1797869056509,CAST('{"labels":{"question":"FTC","points":{"ids":{"count":4,"text":[10,"MDA3S8O2bG5jZA=="],"ends":[4,"AwAAAAgAAAAJAAAACgAAAA=="]},"dimension":2,"coordinates":[8,"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/AAAAAAAAAAAAAAAAAAAIQAAAAAAAAAAAAAAAAAAAHEAAAAAAAAAAAA=="]},"sites":{"ids":{"count":4,"text":0,"ends":1},"dimension":2,"coordinates":2},"sitesArePoints":true,"geographic":false,"weights":[4,"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/AAAAAAAAEEA="],"zones":[4,"AAAAAAAAAAABAAAAAQAAAA=="],"zoneNames":["west","east"],"unit":null,"columns":{"points":{"id":"id","x":"x","y":"y","weight":"weight","zone":"zone"}},"warnings":[{"code":"weights-not-in-cost","detail":"Weights do not scale the cost on /ftc, which is the largest distance. They count in the loads, and 0 marks a point that is no client."}]},"outcome":{"solution":{"placement":{"centers":[2,"AQAAAAIAAAA="],"loads":[2,"AAAAAAAACEAAAAAAAAAUQA=="],"distances":[4,"AAAAAAAACEAAAAAAAAAAQAAAAAAAAABAAAAAAAAAGEA="],"depth":2,"assignments":[8,"AQAAAAIAAAABAAAAAgAAAAIAAAABAAAAAgAAAAEAAAA="],"max":6.0,"sum":33.0,"worstPoint":3,"outliers":[0]},"cost":6.0,"lowerBound":6.0,"baseline":{"cost":7.0,"anchors":[1,"AAAAAA=="],"centers":[2,"AAAAAAIAAAA="],"guarantee":3.0},"stoppedBy":"OPTIMAL","kLowerBound":null,"warnings":[]}}}' AS BLOB));
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000002',2,0,1797869056977,CAST('{"labels":{"question":"FTM_CURVE","points":{"ids":{"count":4,"text":[10,"MDA3S8O2bG5jZA=="],"ends":[4,"AwAAAAgAAAAJAAAACgAAAA=="]},"dimension":2,"coordinates":[8,"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/AAAAAAAAAAAAAAAAAAAIQAAAAAAAAAAAAAAAAAAAHEAAAAAAAAAAAA=="]},"sites":{"ids":{"count":4,"text":0,"ends":1},"dimension":2,"coordinates":2},"sitesArePoints":true,"geographic":false,"weights":[4,"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/AAAAAAAAEEA="],"zones":[4,"AAAAAAAAAAABAAAAAQAAAA=="],"zoneNames":["west","east"],"unit":null,"columns":{"points":{"id":"id","x":"x","y":"y","weight":"weight","zone":"zone"}},"warnings":[]},"outcome":{"curve":{"steps":[{"k":1,"cost":23.0,"lowerBound":23.0,"centers":[1,"AgAAAA=="],"loads":[1,"AAAAAAAAIEA="]},{"k":2,"cost":3.0,"lowerBound":3.0,"centers":[2,"AQAAAAMAAAA="],"loads":[2,"AAAAAAAAEEAAAAAAAAAQQA=="]}],"stoppedBy":"OPTIMAL","warnings":[]}}}' AS BLOB));
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000003',2,0,1797869057183,CAST('{"labels":{"question":"EVALUATE","points":{"ids":{"count":4,"text":[10,"MDA3S8O2bG5jZA=="],"ends":[4,"AwAAAAgAAAAJAAAACgAAAA=="]},"dimension":2,"coordinates":[8,"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/AAAAAAAAAAAAAAAAAAAIQAAAAAAAAAAAAAAAAAAAHEAAAAAAAAAAAA=="]},"sites":{"ids":{"count":4,"text":0,"ends":1},"dimension":2,"coordinates":2},"sitesArePoints":true,"geographic":false,"weights":[4,"AAAAAAAA8D8AAAAAAAAAQAAAAAAAAPA/AAAAAAAAEEA="],"zones":[4,"AAAAAAAAAAABAAAAAQAAAA=="],"zoneNames":["west","east"],"unit":null,"columns":{"points":{"id":"id","x":"x","y":"y","weight":"weight","zone":"zone"}},"warnings":[]},"outcome":{"assessment":{"placement":{"centers":[2,"AAAAAAIAAAA="],"loads":[2,"AAAAAAAACEAAAAAAAAAUQA=="],"distances":[4,"AAAAAAAAAAAAAAAAAADwPwAAAAAAAAAAAAAAAAAAEEA="],"depth":1,"assignments":[4,"AAAAAAAAAAACAAAAAgAAAA=="],"max":4.0,"sum":18.0,"worstPoint":3,"outliers":[0]},"failed":[1,"AwAAAA=="],"levels":[{"max":4.0,"mean":2.25,"p50":1.0,"p90":4.0,"p95":4.0,"p99":4.0,"unserved":0}],"centerLosses":[{"subject":0,"load":3.0,"points":2,"unserved":0,"worstTrip":4.0,"addedDistance":5.0,"takeovers":[{"site":2,"load":3.0}]},{"subject":2,"load":5.0,"points":2,"unserved":0,"worstTrip":7.0,"addedDistance":15.0,"takeovers":[{"site":0,"load":5.0}]}],"zoneLosses":[{"subject":0,"load":3.0,"points":2,"unserved":0,"worstTrip":4.0,"addedDistance":5.0,"takeovers":[{"site":2,"load":3.0}]},{"subject":1,"load":5.0,"points":2,"unserved":0,"worstTrip":7.0,"addedDistance":15.0,"takeovers":[{"site":0,"load":5.0}]}],"warnings":[]}}}' AS BLOB));
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000005',0,0,1797869060702,CAST('{"question":"FTM","parameters":{"l":["1"]},"parts":[{"name":"k","contentType":null,"fileName":null,"length":1},{"name":"points","contentType":"text/csv","fileName":"a.csv","length":86}]}
1id,x,y,weight,zone,note
007,0,0,1,west,
Köln,1,0,2,west,
c,3,0,1,east,
d,7,0,4,east,
' AS BLOB));
INSERT INTO "chunks" VALUES('00000000-0000-0000-0000-000000000006',0,0,1797869060730,CAST('{"question":"FTC","parameters":{},"parts":[{"name":"body","contentType":"application/json","fileName":null,"length":32}]}
{"k":1,"l":1,"points":[[0],[2]]}' AS BLOB));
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
INSERT INTO "flyway_schema_history" VALUES(1,'1','jobs','SQL','V1__jobs.sql',-368831483,'','2026-12-21 16:04:03.921',26,1);
CREATE TABLE jobs (
  id              TEXT PRIMARY KEY,
  caller          TEXT NOT NULL,
  serial          BIGINT NOT NULL,
  question        TEXT NOT NULL,
  status          TEXT NOT NULL,
  phase           TEXT NOT NULL,
  cost            DOUBLE PRECISION,
  lower_bound     DOUBLE PRECISION,
  stop_requested  BOOLEAN NOT NULL DEFAULT FALSE,
  attempts        INTEGER NOT NULL DEFAULT 0,
  fence           BIGINT NOT NULL DEFAULT 0,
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
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000001','anonymous',1797869055731000,'FTC','SUCCEEDED','done',6.0,6.0,0,1,2,0,203609,1,1,1250,NULL,'solution','451f1c1cc8fe8c2ba347260d20aed6bfdaef4eced0fe09f8567fbf8765303633',1797869055755,1797869055901,1797869056509,4951469056509);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000002','anonymous',1797869055994000,'FTM_CURVE','SUCCEEDED','done',3.0,3.0,0,1,2,1,203401,1,1,870,NULL,'curve','d409b280b92cb795281fa4d71f88420b80d63782f2464f9c4e9c1e94bcc74ced',1797869056000,1797869056583,1797869056978,4951469056978);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000003','anonymous',1797869056224000,'EVALUATE','SUCCEEDED','done',NULL,NULL,0,1,2,2,203833,1,1,1529,NULL,'assessment','db1aff38389e0ea85afd7bf5899e26c7775f816f206666e20c8781acd453cb9f',1797869056233,1797869057001,1797869057184,4951469057184);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000004','anonymous',1797869056351000,'FTC','FAILED','done',NULL,NULL,0,1,2,3,201368,1,1,0,'{"status":422,"detail":"/matrix/1: No feasible placement exists: this is proven. Point ''1'' reaches 1 site but needs 2. Connect it to more sites, lower its ''l'', or give it weight 0.","errors":[{"pointer":"/matrix/1","detail":"No feasible placement exists: this is proven. Point ''1'' reaches 1 site but needs 2. Connect it to more sites, lower its ''l'', or give it weight 0."}]}','infeasible','9f7c8bd68caf4fe0e8d4b1a652ece6292324cbd0e0977f509f25655d07c2866b',1797869056368,1797869057197,1797869057284,4951469057284);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000005','anonymous',1797869060702000,'FTM','QUEUED','queued',NULL,NULL,0,0,0,1,203357,1,0,0,NULL,'queued','f92a67aec5ffd0819c3857849ad32aea30daadb1449a95b6955033f3ce4d8f02',1797869060702,NULL,NULL,NULL);
INSERT INTO "jobs" VALUES('00000000-0000-0000-0000-000000000006','anonymous',1797869060730000,'FTC','RUNNING','search',NULL,NULL,0,3,6,2,200832,1,0,0,NULL,'poison','9838da007e5cffa32f4e7685dc96431aae3a056e4da7d7777e69a3fd59398240',1797869060731,1797869060731,NULL,NULL);
CREATE TABLE last_submission (serial BIGINT NOT NULL);
INSERT INTO "last_submission" VALUES(1797869060730000);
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
INSERT INTO "scheduled_tasks" VALUES('job','00000000-0000-0000-0000-000000000005',NULL,1,0,NULL,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO "scheduled_tasks" VALUES('job','00000000-0000-0000-0000-000000000006',NULL,2,1,'dead',NULL,NULL,NULL,0,6,NULL);
CREATE INDEX "flyway_schema_history_s_idx" ON "flyway_schema_history" ("success");
CREATE UNIQUE INDEX jobs_by_caller ON jobs (caller, serial);
CREATE UNIQUE INDEX jobs_by_idempotency_key ON jobs (caller, idempotency_key);
CREATE INDEX jobs_by_expiry ON jobs (expires_at);
CREATE INDEX scheduled_tasks_by_time ON scheduled_tasks (execution_time);
COMMIT;
