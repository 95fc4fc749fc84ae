package io.holdfast.input.data;

import io.holdfast.input.MemoryMeter;
import java.util.Arrays;

/** A growing list of numbers. It grows by blocks, so that nothing is copied until the end. */
public final class MeteredDoubles {
  private static final int SHIFT = 15;
  private static final int BLOCK = 1 << SHIFT;

  private final MemoryMeter meter;
  private double[][] blocks = {new double[64]};
  private double[] last = blocks[0];
  private int inLast;
  private int fullBlocks;

  public MeteredDoubles(MemoryMeter meter) {
    this.meter = meter;
  }

  public void add(double value) {
    if (inLast == last.length) {
      grow();
    }
    last[inLast++] = value;
  }

  /** Adds the value until the list has this size. */
  public void padTo(long size, double value) {
    for (long i = size(); i < size; i++) {
      add(value);
    }
  }

  public long size() {
    return (long) fullBlocks * BLOCK + inLast;
  }

  public double get(long index) {
    return blocks[(int) (index >>> SHIFT)][(int) index & (BLOCK - 1)];
  }

  public void set(long index, double value) {
    blocks[(int) (index >>> SHIFT)][(int) index & (BLOCK - 1)] = value;
  }

  /** Moves the numbers into one array. The list cannot be used afterwards. */
  public double[] drain() {
    meter.reserve(8 * size());
    double[] all = new double[Math.toIntExact(size())];
    for (int block = 0; block <= fullBlocks; block++) {
      System.arraycopy(blocks[block], 0, all, block * BLOCK, block < fullBlocks ? BLOCK : inLast);
    }
    blocks = new double[0][];
    return all;
  }

  private void grow() {
    if (last.length < BLOCK) {
      meter.reserve(8L * last.length * 7);
      last = Arrays.copyOf(last, last.length * 8);
    } else {
      meter.reserve(8L * BLOCK);
      last = new double[BLOCK];
      inLast = 0;
      if (++fullBlocks == blocks.length) {
        blocks = Arrays.copyOf(blocks, 2 * fullBlocks);
      }
    }
    blocks[fullBlocks] = last;
  }
}
