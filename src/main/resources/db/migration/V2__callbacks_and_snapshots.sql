-- Only new tables: version 1.0 may be running beside this one, and its prepared SELECT * on jobs
-- and scheduled_tasks would fail if they gained a column. It erases jobs without knowing of these
-- tables, so there are no foreign keys, and rows without a job are swept.

-- The queue of callbacks: a row for each job that has one.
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
CREATE INDEX job_callbacks_by_time ON job_callbacks (due_at);

-- Instances count up "asked" for the best placement of a job that runs elsewhere. Its run stores
-- one in a negative slot of chunks, and sets "answered" to the count that it saw.
CREATE TABLE job_snapshots (
  job_id        TEXT PRIMARY KEY,
  asked         BIGINT NOT NULL,
  answered      BIGINT NOT NULL DEFAULT 0,
  -- 0 until there is a placement.
  slot          BIGINT NOT NULL DEFAULT 0,
  result_format INTEGER NOT NULL DEFAULT 0,
  result_bytes  BIGINT NOT NULL DEFAULT 0
);
