package io.holdfast.input.data;

import io.holdfast.input.Ids;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.InvalidInputException.Kind;
import io.holdfast.input.MemoryMeter;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Distinct ids, numbered in order of first appearance, in a hash table with no object for each. */
public final class IdTable {
  /** Unknown to callers, who therefore cannot choose ids that collide. It affects no result. */
  private static final long SALT = new SecureRandom().nextLong();

  private static final int MOST_BYTES = 1 << 30;

  private final MemoryMeter meter;
  private final MeteredInts ends;
  private byte[] text = new byte[64];

  /** An id's number plus 1, or 0 for a free slot. At most half are taken. */
  private int[] slots = new int[16];

  public IdTable(MemoryMeter meter) {
    this.meter = meter;
    this.ends = new MeteredInts(meter);
  }

  public int size() {
    return ends.size();
  }

  /** The id's number, or -1. */
  public int indexOf(String id) {
    byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
    return slots[slotOf(bytes, 0, bytes.length)] - 1;
  }

  public boolean contains(String id) {
    return indexOf(id) >= 0;
  }

  /** The id's number, which for a new id is the size before the call. */
  public int intern(String id) {
    byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
    int slot = slotOf(bytes, 0, bytes.length);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    append(bytes);
    slots[slot] = size();
    if (2 * size() > slots.length) {
      rehash();
    }
    return size() - 1;
  }

  /** Adds the id, and tells whether it is new. */
  public boolean add(String id) {
    int before = size();
    return intern(id) == before;
  }

  public String get(int index) {
    return new String(text, start(index), ends.get(index) - start(index), StandardCharsets.UTF_8);
  }

  /** Whether both hold the same ids, in any order. */
  public boolean hasSameIds(IdTable other) {
    return size() == other.size() && sharedWith(other) == size();
  }

  public int sharedWith(IdTable other) {
    int shared = 0;
    for (int i = 0; i < size(); i++) {
      shared += other.contains(get(i)) ? 1 : 0;
    }
    return shared;
  }

  public List<String> toList() {
    meter.reserve(56L * size() + start(size()));
    return IntStream.range(0, size()).mapToObj(this::get).toList();
  }

  /** The first so many ids. */
  Ids toIds(int count) {
    meter.reserve(start(count));
    int[] all = ends.toArray();
    return new Ids(
        count,
        Arrays.copyOf(text, start(count)),
        count == all.length ? all : Arrays.copyOf(all, count));
  }

  private int start(int index) {
    return index == 0 ? 0 : ends.get(index - 1);
  }

  private void append(byte[] bytes) {
    int start = start(size());
    int end = start + bytes.length;
    if (end > MOST_BYTES) {
      throw new InvalidInputException(
          Kind.TOO_LARGE,
          "",
          "The ids take more than 1 GiB in all, which is a fixed limit. Use shorter ids.");
    }
    if (end > text.length) {
      int length = (int) Math.min(MOST_BYTES, Math.max(end, 2L * text.length));
      meter.reserve(length - text.length);
      text = Arrays.copyOf(text, length);
    }
    System.arraycopy(bytes, 0, text, start, bytes.length);
    ends.add(end);
  }

  private void rehash() {
    meter.reserve(4L * slots.length);
    slots = new int[2 * slots.length];
    for (int index = 0; index < size(); index++) {
      int slot = hash(text, start(index), ends.get(index)) & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = index + 1;
    }
  }

  private int slotOf(byte[] bytes, int from, int to) {
    int slot = hash(bytes, from, to) & (slots.length - 1);
    while (slots[slot] != 0
        && !Arrays.equals(
            bytes, from, to, text, start(slots[slot] - 1), ends.get(slots[slot] - 1))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static int hash(byte[] bytes, int from, int to) {
    long hash = SALT;
    for (int i = from; i < to; i++) {
      hash = (hash ^ bytes[i]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) hash;
  }
}
