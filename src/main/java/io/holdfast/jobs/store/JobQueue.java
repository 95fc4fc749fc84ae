package io.holdfast.jobs.store;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.holdfast.jobs.store.database.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hands stored jobs to this instance, through db-scheduler, and takes them back from instances
 * whose heartbeat has stopped.
 *
 * <p>A job's execution time is its turn, read as milliseconds since 1970: every job is due, and the
 * scheduler's order is the fair one. The version of its row, which rises with each pick, is the
 * run's fence.
 */
public final class JobQueue {
  static final String QUEUED_AGAIN =
      "status = 'QUEUED', phase = 'queued', cost = NULL, lower_bound = NULL";

  private static final Logger log = LoggerFactory.getLogger(JobQueue.class);
  private static final String TASK = "job";
  private static final int MISSED_HEARTBEATS = 6;

  /** For other instances' submissions. This instance's own wake the scheduler. */
  private static final Duration POLL = Duration.ofMillis(500);

  private static final Duration PAUSE = Duration.ofSeconds(2);
  private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(10);

  /** What becomes of a job's place in the queue after a run. */
  public enum Next {
    /** The job has ended, or is gone. */
    REMOVE,
    /** It keeps its turn. */
    AGAIN,
    /** This instance cannot run it now. */
    LATER
  }

  /** Runs the jobs. */
  public interface Runner {
    /** Blocks until the run is over. */
    Next run(String id, long fence);

    boolean isRunning(String id);

    /** Is told of a job that is queued again because its instance died. */
    void recovered(String id);
  }

  private final Database database;
  private final Runner runner;
  private final Scheduler scheduler;

  /** At most {@code runs} jobs are handed out at once. */
  public JobQueue(Database database, int runs, Duration heartbeat, Runner runner) {
    this.database = database;
    this.runner = runner;
    var task =
        Tasks.custom(TASK, Void.class)
            .onDeadExecution(this::recover)
            .onFailure(this::retry)
            .execute((instance, context) -> run(context.getExecution()));
    scheduler =
        Scheduler.create(database.dataSource(), task)
            .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
            .jdbcCustomization(new Dialect())
            .threads(runs)
            .pollingInterval(POLL)
            .heartbeatInterval(heartbeat)
            .missedHeartbeatsLimit(MISSED_HEARTBEATS)
            .shutdownMaxWait(SHUTDOWN_WAIT)
            .build();
  }

  /** Hands out jobs while the database works. Call it regularly. */
  public void followDatabase() {
    if (!database.isWritable()) {
      scheduler.pause();
      return;
    }
    scheduler.resume();
    if (!scheduler.getSchedulerState().isStarted()) {
      if (database.isEmbedded()) {
        recoverAll();
      }
      scheduler.start();
    }
  }

  /** Looks for queued jobs now. */
  public void wake() {
    scheduler.triggerCheckForDueExecutions();
  }

  /** Takes no more jobs, lets the given step end the runs, and waits for them. */
  public void stop(Runnable endRuns) {
    scheduler.pause();
    endRuns.run();
    scheduler.stop();
  }

  static SchedulerClient client(Database database) {
    return SchedulerClient.Builder.create(database.dataSource())
        .jdbcCustomization(new Dialect())
        .build();
  }

  static void add(SchedulerClient client, String id, long turn) {
    client.scheduleIfNotExists(new TaskInstance<Void>(TASK, id), Instant.ofEpochMilli(turn));
  }

  /** A job that has been picked is left to its run, which finds it gone. */
  static void withdraw(Database database, String id) {
    database.update(
        "DELETE FROM scheduled_tasks WHERE task_name = ? AND task_instance = ? AND NOT picked",
        TASK,
        id);
  }

  private CompletionHandler<Void> run(Execution execution) {
    Next next = runner.run(execution.getId(), execution.version);
    return (complete, operations) -> move(next, complete, operations);
  }

  private void retry(ExecutionComplete complete, ExecutionOperations<Void> operations) {
    log.error(
        "Job {} could not be run",
        complete.getExecution().getId(),
        complete.getCause().orElse(null));
    move(Next.LATER, complete, operations);
  }

  private void move(Next next, ExecutionComplete complete, ExecutionOperations<Void> operations) {
    try {
      switch (next) {
        case REMOVE -> operations.remove();
        case AGAIN -> operations.reschedule(complete, complete.getExecution().executionTime);
        case LATER -> operations.reschedule(complete, Instant.now().plus(PAUSE));
      }
    } catch (RuntimeException e) {
      // Either a later run owns the row, or its heartbeat now stops and it is recovered.
      log.debug("Job {} keeps its row in the queue", complete.getExecution().getId(), e);
    }
    wake();
  }

  private void recover(ExecutionComplete complete, ExecutionOperations<Void> operations) {
    Execution dead = complete.getExecution();
    // After an outage of the database, the heartbeats of live runs are old too.
    if (runner.isRunning(dead.getId())) {
      return;
    }
    int requeued =
        database.update(
            "UPDATE jobs SET "
                + QUEUED_AGAIN
                + " WHERE id = ? AND fence <= ? AND status = 'RUNNING'",
            dead.getId(),
            dead.version);
    if (requeued > 0) {
      runner.recovered(dead.getId());
    }
    move(Next.AGAIN, complete, operations);
  }

  /** SQLite serves one instance, so whatever was running belonged to a process that has ended. */
  private void recoverAll() {
    JobRows.where(database, "status = 'RUNNING'", List.of())
        .forEach(job -> runner.recovered(job.id()));
    database.update("UPDATE jobs SET " + QUEUED_AGAIN + " WHERE status = 'RUNNING'");
    database.update(
        "UPDATE scheduled_tasks SET picked = FALSE, version = version + 1 WHERE picked");
  }

  /** The SQL that SQLite and PostgreSQL share. Detecting it would need the database to be up. */
  private static final class Dialect extends DefaultJdbcCustomization {
    Dialect() {
      super(true);
    }

    @Override
    public boolean supportsExplicitQueryLimitPart() {
      return true;
    }

    @Override
    public String getQueryLimitPart(int limit) {
      return " LIMIT " + limit;
    }
  }
}
