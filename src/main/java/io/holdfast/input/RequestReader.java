package io.holdfast.input;

/** Reads requests. One reader serves any number of threads. */
public final class RequestReader {
  private final InputLimits limits;

  public RequestReader(InputLimits limits) {
    this.limits = limits;
  }

  /**
   * Reads and checks a request.
   *
   * @throws InvalidInputException if it cannot be used
   * @throws java.io.UncheckedIOException if a part's source fails
   */
  public Request read(RawRequest request, MemoryMeter meter) {
    meter.reserve(0);
    throw new UnsupportedOperationException("The readers are not written yet: " + limits);
  }
}
