package io.holdfast.jobs.admission;

import io.holdfast.input.InputLimits;
import io.holdfast.input.InputLimits.Limit;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/** The settings under {@code holdfast.limits}. Those that are not given follow from the heap. */
public final class Limits {
  private static final String PREFIX = "holdfast.limits.";
  private static final long MEGABYTE = 1 << 20;
  private static final long LARGEST_ARRAY = 2_000_000_000;

  private final Limit body;
  private final Limit memory;
  private final Limit spool;
  private final Limit openRequests;
  private final Limit eventStreams;
  private final InputLimits forJobs;
  private final InputLimits forSynchronous;

  /** The limits for a heap that may grow to this many bytes. */
  public Limits(LimitSettings given, long heap) {
    body = bytes("body", given.body(), Math.min(heap / 4, 1024 * MEGABYTE));
    // The rest is for the service itself, and is the room that the collector needs to work in.
    memory = bytes("memory", given.memory(), Math.max(heap / 4, heap / 5 * 4 - 64 * MEGABYTE));
    spool = bytes("spool", given.spool(), 8 * body.value());
    openRequests = count("open-requests", given.openRequests(), Math.min(heap / MEGABYTE / 2, 800));
    eventStreams =
        count("event-streams", given.eventStreams(), Math.min(heap / MEGABYTE / 4, 2000));
    InputLimits usual = InputLimits.defaults();
    forJobs =
        new InputLimits(
            count("nesting", given.nesting(), usual.nesting().value()),
            count("points", given.points(), Math.min(heap / 256, 100_000_000)),
            count("dimensions", given.dimensions(), usual.dimensions().value()),
            count("matrix-cells", given.matrixCells(), Math.min(heap / 24, LARGEST_ARRAY)),
            count("result-cells", given.resultCells(), Math.min(heap / 32, LARGEST_ARRAY)),
            count("curve-steps", given.curveSteps(), usual.curveSteps().value()),
            count("id-length", given.idLength(), usual.idLength().value()),
            seconds("time-limit", given.timeLimit(), 3600),
            "");
    forSynchronous =
        forJobs.withTimeLimit(
            seconds(
                "sync-time-limit",
                given.syncTimeLimit(),
                Math.min(120, forJobs.timeLimit().value())),
            "For a longer search, submit a job: POST /ftc/jobs or /ftm/jobs, or send the header"
                + " 'Prefer: respond-async'.");
  }

  /** Refuses a body of this many bytes, counted as sent or after gzip, if that is too many. */
  public void checkBody(long bytes) {
    if (bytes > body.value()) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          ("The body is larger than the limit of %d bytes, which also holds after gzip is undone."
                  + " Send less, or raise the setting %s.")
              .formatted(body.value(), body.setting()));
    }
  }

  /** The bytes of heap that all requests may take together. */
  public Limit memory() {
    return memory;
  }

  /** The bytes of disk that the bodies of all open requests may take together. */
  public Limit spool() {
    return spool;
  }

  /** How many requests may be sending a body, waiting for a result or receiving one. */
  public Limit openRequests() {
    return openRequests;
  }

  public Limit eventStreams() {
    return eventStreams;
  }

  public InputLimits forJobs() {
    return forJobs;
  }

  public InputLimits forSynchronous() {
    return forSynchronous;
  }

  private static Limit bytes(String name, @Nullable DataSize given, long usual) {
    return count(name, given == null ? null : given.toBytes(), usual);
  }

  private static Limit seconds(String name, @Nullable Duration given, long usual) {
    return count(name, given == null ? null : given.toSeconds(), usual);
  }

  private static Limit count(String name, @Nullable Long given, long usual) {
    if (given != null && given < 1) {
      throw new IllegalArgumentException(PREFIX + name + " must be at least 1, not " + given + ".");
    }
    return new Limit(given == null ? usual : given, PREFIX + name);
  }
}
