package io.holdfast.jobs;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Task;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.input.InputLimits;
import io.holdfast.input.Request;
import io.holdfast.jobs.admission.Lane;
import io.holdfast.jobs.admission.Limits;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.admission.Ticket;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.admission.WorkerPool;
import io.holdfast.jobs.store.format.Answer;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Service;

/** Solves a request while its caller waits. Nothing here touches the database. */
@Service
public final class SynchronousRuns {
  private static final Duration CLIENT_CHECK = Duration.ofMillis(200);
  private static final Duration SMALL_TIME = Duration.ofSeconds(2);

  /** Up to this many points or sites, the default effort takes about {@link #SMALL_TIME}. */
  private static final int SMALL_COUNT = 1000;

  private final Solver solver;
  private final WorkerPool pool;
  private final MemoryBudget memory;
  private final InputLimits limits;
  private final Duration queueTimeout;

  SynchronousRuns(
      Solver solver, WorkerPool pool, MemoryBudget memory, Limits limits, Settings settings) {
    this.solver = solver;
    this.pool = pool;
    this.memory = memory;
    this.limits = limits.forSynchronous();
    queueTimeout = settings.queueTimeout();
  }

  /** Refuses a body of this length before it is sent, if it would be refused afterwards. */
  public void checkRoom(String caller, long bodyLength) {
    pool.checkRoom(bodyLength < Upload.SMALL ? Lane.SMALL : Lane.LARGE, caller);
  }

  /**
   * Solves on the pool, and waits for the answer.
   *
   * @param clientGone is asked now and then, on the calling thread
   * @throws CancellationException if the client has gone
   */
  public LeasedAnswer solve(String caller, Upload upload, BooleanSupplier clientGone)
      throws InterruptedException {
    RunControl control = solver.control(progress -> {});
    return LeasedAnswer.of(
        memory, lease -> await(submit(caller, upload, lease, control), control, clientGone));
  }

  private Ticket<Answer> submit(String caller, Upload upload, Lease lease, RunControl control) {
    if (upload.isSmall()) {
      Request request = solver.read(upload, limits, lease, control);
      Lane lane = isSmall(request.task()) ? Lane.SMALL : Lane.LARGE;
      long bytes = solver.memoryToSolve(request, lease);
      return pool.submit(
          lane, caller, () -> lease.tryHold(bytes), () -> solver.solve(request, lease, control));
    }
    // A large body waits on disk, and takes heap only once it has a worker.
    return pool.submit(
        Lane.LARGE,
        caller,
        () -> solver.solve(solver.read(upload, limits, lease, control), lease, control));
  }

  private Answer await(Ticket<Answer> ticket, RunControl control, BooleanSupplier clientGone)
      throws InterruptedException {
    try {
      while (!ticket.await(CLIENT_CHECK)) {
        pool.dispatch();
        if (clientGone.getAsBoolean()) {
          control.cancel();
          if (pool.withdraw(ticket)) {
            throw new CancellationException();
          }
        } else if (ticket.age().compareTo(queueTimeout) > 0 && pool.withdraw(ticket)) {
          throw Refusal.busy(
              "No worker or no memory came free within %d s (holdfast.queue-timeout); a job would wait longer."
                  .formatted(queueTimeout.toSeconds()));
        }
      }
      return ticket.result();
    } catch (InterruptedException e) {
      control.cancel();
      pool.withdraw(ticket);
      throw e;
    }
  }

  private static boolean isSmall(Task task) {
    if (task instanceof Task.Place place) {
      return isSmall(task.problem(), place.options(), 1);
    }
    if (task instanceof Task.Cover cover) {
      return isSmall(task.problem(), cover.options(), 1);
    }
    if (task instanceof Task.Curve curve) {
      return isSmall(
          task.problem(), curve.options(), (curve.to() - curve.from()) / curve.step() + 1);
    }
    return true;
  }

  private static boolean isSmall(Problem problem, SolveOptions options, long runs) {
    return options.timeLimit() == null
        ? runs * Math.max(problem.pointCount(), problem.siteCount()) <= SMALL_COUNT
        : options.timeLimit().compareTo(SMALL_TIME) <= 0;
  }
}
