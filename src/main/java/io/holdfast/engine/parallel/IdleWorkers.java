package io.holdfast.engine.parallel;

/** A pool that lends threads which have nothing else to do. */
public interface IdleWorkers {
  /** Starts the work at once on an idle thread, or returns false. It never queues or blocks. */
  boolean tryRun(Runnable work);
}
