package io.holdfast.input.roads.osm;

import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps one import within its memory and time, and lets it be cancelled. */
final class ImportGuard {
  private static final int STEPS_PER_CHECK = 1024;
  private static final int BYTES_PER_CHECK = 1 << 18;

  private final MemoryMeter meter;
  private final Limit seconds;
  private final long began = System.nanoTime();
  private long unreported;
  private int steps;
  private @Nullable RuntimeException stop;

  ImportGuard(MemoryMeter meter, Limit seconds) {
    this.meter = meter;
    this.seconds = seconds;
  }

  /** Notes a small step of work that keeps so many bytes. */
  void step(long bytes) {
    unreported += bytes;
    if (++steps % STEPS_PER_CHECK == 0 || unreported >= BYTES_PER_CHECK) {
      check();
    }
  }

  /** Throws what ends the import, if anything does or has done so. */
  void check() {
    if (stop == null) {
      stop = reasonToStop();
    }
    if (stop != null) {
      throw stop;
    }
  }

  private @Nullable RuntimeException reasonToStop() {
    // GraphHopper takes an interrupt for the end of the file, which would leave half a map.
    if (Thread.currentThread().isInterrupted()) {
      return new CancellationException();
    }
    if (System.nanoTime() - began > TimeUnit.SECONDS.toNanos(seconds.value())) {
      return new InvalidInputException(
          InvalidInputException.Kind.TOO_LARGE,
          ExtractFaults.POINTER,
          "Importing the extract takes more than %d s, which is the limit (%s). %s"
              .formatted(seconds.value(), seconds.setting(), ExtractFaults.SEND_LESS));
    }
    try {
      meter.reserve(unreported);
      unreported = 0;
      return null;
    } catch (RuntimeException refusal) {
      return refusal;
    }
  }
}
