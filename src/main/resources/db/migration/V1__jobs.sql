-- For both SQLite and PostgreSQL. BIGINT times count milliseconds since 1970.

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
CREATE UNIQUE INDEX jobs_by_caller ON jobs (caller, serial);
CREATE UNIQUE INDEX jobs_by_idempotency_key ON jobs (caller, idempotency_key);
CREATE INDEX jobs_by_expiry ON jobs (expires_at);

-- Requests (slot 0) and results (the slot is the run's fence), in pieces. The pieces are written
-- before the job refers to them, so there is no foreign key.
CREATE TABLE chunks (
  job_id     TEXT NOT NULL,
  slot       BIGINT NOT NULL,
  number     INTEGER NOT NULL,
  created_at BIGINT NOT NULL,
  data       BYTEA NOT NULL,
  PRIMARY KEY (job_id, slot, number)
);

-- One row. Each submission updates it first, so submissions take turns across all instances.
CREATE TABLE last_submission (serial BIGINT NOT NULL);
INSERT INTO last_submission VALUES (0);

-- db-scheduler's table: a row for each job that has not ended.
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
CREATE INDEX scheduled_tasks_by_time ON scheduled_tasks (execution_time);
