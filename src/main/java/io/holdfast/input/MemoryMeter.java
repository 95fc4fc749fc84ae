package io.holdfast.input;

/** Is told of memory before it is taken, so that a request can be refused while it is read. */
public interface MemoryMeter {
  MemoryMeter UNLIMITED = bytes -> {};

  /** Adds to the request's total. An unchecked exception ends the reading and is let through. */
  void reserve(long bytes);
}
