package io.holdfast.jobs;

import io.holdfast.engine.BestSoFar;
import io.holdfast.engine.Engine;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.input.InputLimits;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Request;
import io.holdfast.input.RequestReader;
import io.holdfast.input.roads.RoadMaps;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.admission.WorkerPool;
import io.holdfast.jobs.store.format.Answer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** The two steps that synchronous requests and jobs share, each within its lease of memory. */
@Component
final class Solver {
  private static final Logger log = LoggerFactory.getLogger(Solver.class);

  /** Quicker runs come by the thousand, and are logged only for debugging. */
  private static final Duration WORTH_LOGGING = Duration.ofSeconds(1);

  /** Receiving, parsing, writing and sending each take about as long as the parsing. */
  private static final int TRANSFERS_PER_READ = 4;

  /** For each byte of a body. */
  private static final Duration SLOWEST_PARSING = Duration.ofNanos(200);

  private final Parallel parallel;
  private final MemoryBudget memory;
  private final Metrics metrics;
  private final RoadMaps maps;

  Solver(WorkerPool pool, MemoryBudget memory, Metrics metrics, ObjectProvider<RoadMaps> maps) {
    this.maps = maps.getIfAvailable(() -> RoadMaps.NONE);
    parallel = Parallel.borrowing(pool);
    this.memory = memory;
    this.metrics = metrics;
  }

  /** The control of a new run, which may borrow idle workers. */
  RunControl control(Consumer<Progress> listener) {
    return new RunControl(parallel, listener);
  }

  /** Parses the upload, waiting so long for a map that is being imported. */
  Request read(
      Upload upload, InputLimits limits, Duration mapWait, Lease lease, RunControl control) {
    return read(new RequestReader(limits, maps.waitingUpTo(mapWait)), upload, lease, control);
  }

  /** Parses the upload if that is quick enough for any thread: it is small, and needs no roads. */
  Optional<Request> readIfQuick(
      Upload upload, InputLimits limits, Lease lease, RunControl control) {
    if (!upload.isSmall()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          read(new RequestReader(limits, RoadMaps.DEFERRED), upload, lease, control));
    } catch (RoadMaps.Deferred needsRoads) {
      lease.keepOnly(0);
      return Optional.empty();
    }
  }

  private static Request read(
      RequestReader reader, Upload upload, Lease lease, RunControl control) {
    long start = System.nanoTime();
    Request request = reader.read(upload.raw(), meter(lease, control));
    control.allowFor(transferTime(upload, Duration.ofNanos(System.nanoTime() - start)));
    return request;
  }

  /** Reading may be long for a reason that sending does not share, such as a wait for a map. */
  private static Duration transferTime(Upload upload, Duration reading) {
    long parsing = Math.min(reading.toNanos(), SLOWEST_PARSING.toNanos() * upload.size());
    return Duration.ofNanos(TRANSFERS_PER_READ * parsing);
  }

  /** Counts memory against the lease, and is where a cancelled reading ends. */
  static MemoryMeter meter(Lease lease, RunControl control) {
    return bytes -> {
      control.throwIfCancelled();
      lease.reserve(bytes);
    };
  }

  /** The bytes that the lease will hold while the request is solved, unless they can never fit. */
  long memoryToSolve(Request request, Lease lease) {
    long bytes = lease.used() + Engine.memoryEstimate(request.task());
    memory.checkFits(bytes);
    return bytes;
  }

  /** Runs the engine. Afterwards the lease holds only what the answer needs. */
  Answer solve(Request request, Lease lease, RunControl control, BestSoFar best) {
    Problem problem = request.task().problem();
    long answerBytes = lease.used() + problem.pointCount() * (8 + 4L * problem.maxL());
    lease.reserve(Engine.memoryEstimate(request.task()));
    long start = System.nanoTime();
    Outcome outcome;
    try {
      outcome = Engine.run(request.task(), control, best);
    } catch (InfeasibleException e) {
      throw request.explain(e);
    }
    lease.keepOnly(answerBytes);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    metrics.solved(request.labels().question(), time, outcome);
    log.atLevel(time.compareTo(WORTH_LOGGING) < 0 ? Level.DEBUG : Level.INFO)
        .log(
            "Solved {} for {} points and {} sites in {} ms",
            request.labels().question().route(),
            problem.pointCount(),
            problem.siteCount(),
            time.toMillis());
    return new Answer(request.labels(), outcome);
  }
}
