package io.holdfast.jobs;

import io.holdfast.engine.BestSoFar;
import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Task;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.input.InputLimits;
import io.holdfast.input.Labels;
import io.holdfast.input.MemoryMeter;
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
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.springframework.stereotype.Service;

/** Solves or checks a request while its caller waits. Nothing here touches the database. */
@Service
public final class SynchronousRuns {
  private static final Duration CLIENT_CHECK = Duration.ofMillis(200);
  private static final Duration MAP_WAIT = Duration.ofSeconds(20);
  private static final Duration SMALL_TIME = Duration.ofSeconds(2);

  /** Up to this many points or sites, the default effort takes about {@link #SMALL_TIME}. */
  private static final int SMALL_COUNT = 1000;

  private final Solver solver;
  private final WorkerPool pool;
  private final MemoryBudget memory;
  private final Limits limits;
  private final Duration queueTimeout;

  SynchronousRuns(
      Solver solver, WorkerPool pool, MemoryBudget memory, Limits limits, Settings settings) {
    this.solver = solver;
    this.pool = pool;
    this.memory = memory;
    this.limits = limits;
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
  public Leased<Answer> solve(String caller, Upload upload, BooleanSupplier clientGone)
      throws InterruptedException {
    return run(clientGone, (lease, control) -> submit(caller, upload, lease, control));
  }

  /** Reads the request as a run would, under a job's limits or a synchronous request's. */
  public Leased<Labels> check(
      String caller, Upload upload, boolean asJob, BooleanSupplier clientGone)
      throws InterruptedException {
    InputLimits most = asJob ? limits.forJobs() : limits.forSynchronous();
    return run(
        clientGone,
        (lease, control) -> {
          Optional<Request> quick = solver.readIfQuick(upload, most, lease, control);
          return pool.submit(
              quick.isPresent() ? Lane.SMALL : Lane.LARGE,
              caller,
              () -> {
                Request request =
                    quick.orElseGet(() -> solver.read(upload, most, MAP_WAIT, lease, control));
                solver.memoryToSolve(request, lease);
                return request.labels();
              });
        });
  }

  /** Does other long work on the pool. Its meter ends it if the client has gone. */
  public <T> Leased<T> work(
      String caller, BooleanSupplier clientGone, Function<MemoryMeter, T> work)
      throws InterruptedException {
    return run(
        clientGone,
        (lease, control) ->
            pool.submit(Lane.LARGE, caller, () -> work.apply(Solver.meter(lease, control))));
  }

  private <T> Leased<T> run(
      BooleanSupplier clientGone, BiFunction<Lease, RunControl, Ticket<T>> submit)
      throws InterruptedException {
    RunControl control = solver.control(progress -> {});
    return Leased.of(memory, lease -> await(submit.apply(lease, control), control, clientGone));
  }

  private Ticket<Answer> submit(String caller, Upload upload, Lease lease, RunControl control) {
    InputLimits most = limits.forSynchronous();
    Function<Request, Answer> solve =
        request -> {
          upload.close();
          return solver.solve(request, lease, control, new BestSoFar());
        };
    Request quick = solver.readIfQuick(upload, most, lease, control).orElse(null);
    if (quick == null) {
      // A large body waits on disk, and takes heap only once it has a worker.
      return pool.submit(
          Lane.LARGE,
          caller,
          () -> solve.apply(solver.read(upload, most, MAP_WAIT, lease, control)));
    }
    Lane lane = isSmall(quick.task()) ? Lane.SMALL : Lane.LARGE;
    long bytes = solver.memoryToSolve(quick, lease);
    return pool.submit(lane, caller, () -> lease.tryHold(bytes), () -> solve.apply(quick));
  }

  private <T> T await(Ticket<T> ticket, RunControl control, BooleanSupplier clientGone)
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
    if (task instanceof Task.Curve curve) {
      return isSmall(
          task.problem(), curve.options(), (curve.to() - curve.from()) / curve.step() + 1);
    }
    return !(task instanceof Task.Solve solve) || isSmall(task.problem(), solve.options(), 1);
  }

  private static boolean isSmall(Problem problem, SolveOptions options, long runs) {
    return options.timeLimit() == null
        ? runs * Math.max(problem.pointCount(), problem.siteCount()) <= SMALL_COUNT
        : options.timeLimit().compareTo(SMALL_TIME) <= 0;
  }
}
