package io.holdfast.input.data;

import io.holdfast.input.MemoryMeter;
import java.util.Arrays;

/** A growing list of whole numbers. */
public final class MeteredInts {
  private final MemoryMeter meter;
  private int[] values = new int[16];
  private int size;

  public MeteredInts(MemoryMeter meter) {
    this.meter = meter;
  }

  public void add(int value) {
    if (size == values.length) {
      // The old array is garbage once it is copied, so only the growth is reserved.
      meter.reserve(4L * size);
      values = Arrays.copyOf(values, (int) Math.min(2L * size, Integer.MAX_VALUE - 8));
    }
    values[size++] = value;
  }

  /** Adds the value until the list has this size. */
  void padTo(int wanted, int value) {
    while (size < wanted) {
      add(value);
    }
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  public int[] toArray() {
    meter.reserve(4L * size);
    return Arrays.copyOf(values, size);
  }
}
