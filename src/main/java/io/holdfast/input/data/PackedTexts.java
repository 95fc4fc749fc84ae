package io.holdfast.input.data;

import io.holdfast.input.Ids;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.InvalidInputException.Kind;
import io.holdfast.input.MemoryMeter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing list of texts in UTF-8, one after another, with no object for each. */
public final class PackedTexts {
  private static final int MOST_BYTES = 1 << 30;

  private final MemoryMeter meter;
  private final MeteredInts ends;
  private byte[] bytes = new byte[64];
  private int used;

  public PackedTexts(MemoryMeter meter) {
    this.meter = meter;
    ends = new MeteredInts(meter);
  }

  public int size() {
    return ends.size();
  }

  public void add(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    add(encoded, 0, encoded.length);
  }

  void add(byte[] source, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(source, from, bytes, used, to - from);
    used += to - from;
    ends.add(used);
  }

  /** Gives an index past the end its text. Those between are empty. */
  public void set(int index, String text) {
    if (index >= size()) {
      ends.padTo(index, used);
      add(text);
    }
  }

  /** The text; empty past the end. */
  public String get(int index) {
    return index >= size()
        ? ""
        : new String(bytes, start(index), end(index) - start(index), StandardCharsets.UTF_8);
  }

  /** The texts at these indices, which may lie past the end. */
  PackedTexts select(int[] indices) {
    var chosen = new PackedTexts(meter);
    for (int index : indices) {
      chosen.add(bytes, start(index), end(index));
    }
    return chosen;
  }

  /** The first so many texts, with empty ones past the end. */
  Ids toIds(int count) {
    meter.reserve(start(count) + 4L * count);
    int[] all = new int[count];
    Arrays.setAll(all, this::end);
    return new Ids(count, Arrays.copyOf(bytes, start(count)), all);
  }

  byte[] bytes() {
    return bytes;
  }

  int start(int index) {
    return index == 0 ? 0 : end(index - 1);
  }

  int end(int index) {
    return index < size() ? ends.get(index) : used;
  }

  private void makeRoom(int more) {
    long needed = (long) used + more;
    if (needed > MOST_BYTES) {
      throw new InvalidInputException(
          Kind.TOO_LARGE,
          "",
          "The ids, the labels or a kept column take more than 1 GiB, which is a fixed limit. Use shorter ones.");
    }
    if (needed > bytes.length) {
      int length = (int) Math.min(MOST_BYTES, Math.max(needed, 2L * bytes.length));
      meter.reserve(length - bytes.length);
      bytes = Arrays.copyOf(bytes, length);
    }
  }
}
