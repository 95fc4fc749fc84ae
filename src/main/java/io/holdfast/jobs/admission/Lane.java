package io.holdfast.jobs.admission;

/** A kind of work. Each is sure of one worker, so that none can starve another. */
public enum Lane {
  /** A synchronous request that is expected to end within about two seconds. */
  SMALL,
  /** Any other synchronous request. */
  LARGE,
  JOB
}
