package io.holdfast.jobs;

import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.store.JobQueue;
import io.holdfast.jobs.store.JobStore;
import io.holdfast.jobs.store.database.Database;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Watches the database and erases what has expired. On shutdown it hands the running jobs back,
 * before the web server waits for its open requests.
 */
@Component
final class Housekeeping implements SmartLifecycle {
  private static final Logger log = LoggerFactory.getLogger(Housekeeping.class);
  private static final Duration WATCH = Duration.ofSeconds(1);
  private static final Duration LONGEST_SWEEP_PAUSE = Duration.ofMinutes(1);

  private final Database database;
  private final JobStore store;
  private final JobQueue queue;
  private final JobRunner runner;
  private final Duration retention;
  private final ScheduledExecutorService timer =
      Executors.newScheduledThreadPool(2, new CustomizableThreadFactory("housekeeping-"));
  private volatile boolean running;

  Housekeeping(
      Database database, JobStore store, JobQueue queue, JobRunner runner, Settings settings) {
    this.database = database;
    this.store = store;
    this.queue = queue;
    this.runner = runner;
    retention = settings.jobs().retention();
  }

  @Override
  public void start() {
    running = true;
    repeat(this::watch, WATCH);
    repeat(
        store::sweep,
        retention.compareTo(LONGEST_SWEEP_PAUSE) < 0 ? retention : LONGEST_SWEEP_PAUSE);
  }

  @Override
  public synchronized void stop() {
    running = false;
    timer.shutdown();
    queue.stop(runner::handBack);
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  private void watch() {
    database.probe();
    synchronized (this) {
      if (running) {
        queue.followDatabase();
      }
    }
    if (database.isWritable()) {
      runner.countQueued();
    }
  }

  private void repeat(Runnable chore, Duration pause) {
    Runnable guarded =
        () -> {
          try {
            chore.run();
          } catch (Refusal databaseDown) {
            log.debug("A chore waits for the database");
          } catch (RuntimeException | Error e) {
            log.error("A chore failed, and will be tried again", e);
          }
        };
    var unused = timer.scheduleWithFixedDelay(guarded, 0, pause.toMillis(), TimeUnit.MILLISECONDS);
  }
}
