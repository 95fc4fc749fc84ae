package io.holdfast.input.data;

import io.holdfast.input.Ids;
import io.holdfast.input.MemoryMeter;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Distinct ids, numbered in order of first appearance, in a hash table with no object for each. */
public final class IdTable {
  /** Unknown to callers, who therefore cannot choose ids that collide. It affects no result. */
  private static final long SALT = new SecureRandom().nextLong();

  /** So many ids are hashed before their slots are read, so that the cache misses overlap. */
  private static final int BATCH = 256;

  /** Is told of an id that an earlier one equals. */
  interface Repeat {
    void of(int index, int earlier);
  }

  private final MemoryMeter meter;
  private final PackedTexts texts;

  /**
   * 0 for a free slot; at most half are taken. Else an id's number plus 1, below the high bits of
   * its hash, which spare most comparisons of text.
   */
  private int[] slots = new int[16];

  /** The ids from this number on were appended, and are not in the slots yet. */
  private int indexed;

  public IdTable(MemoryMeter meter) {
    this.meter = meter;
    texts = new PackedTexts(meter);
  }

  public int size() {
    return texts.size();
  }

  /** The id's number, or -1. */
  public int indexOf(String id) {
    indexAppended();
    byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
    return numberIn(slotOf(hash(bytes, 0, bytes.length), bytes, 0, bytes.length));
  }

  public boolean contains(String id) {
    return indexOf(id) >= 0;
  }

  /** The id's number, which for a new id is the size before the call. */
  public int intern(String id) {
    indexAppended();
    byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
    int hash = hash(bytes, 0, bytes.length);
    int slot = slotOf(hash, bytes, 0, bytes.length);
    if (slots[slot] != 0) {
      return numberIn(slot);
    }
    texts.add(bytes, 0, bytes.length);
    if (2 * size() <= slots.length) {
      slots[slot] = entry(hash, indexed++);
    }
    return size() - 1;
  }

  /** Adds the id, and tells whether it is new. */
  public boolean add(String id) {
    int before = size();
    return intern(id) == before;
  }

  /** Adds an id without looking for it, which is much faster for a long list. */
  void append(String id) {
    texts.add(id);
  }

  /** Makes the appended ids findable, but for the ignored ones, and tells of each repeat. */
  void index(IntPredicate ignored, Repeat repeat) {
    if (2 * size() > slots.length) {
      int length = Integer.highestOneBit(2 * size() - 1) << 1;
      meter.reserve(4L * (length - slots.length));
      slots = new int[length];
      indexed = 0;
    }
    byte[] bytes = texts.bytes();
    int[] hashes = new int[Math.min(BATCH, size() - indexed)];
    while (indexed < size()) {
      int count = Math.min(BATCH, size() - indexed);
      for (int i = 0; i < count; i++) {
        hashes[i] = hash(bytes, texts.start(indexed + i), texts.end(indexed + i));
      }
      for (int i = 0; i < count; i++, indexed++) {
        if (!ignored.test(indexed)) {
          int slot = slotOf(hashes[i], bytes, texts.start(indexed), texts.end(indexed));
          if (slots[slot] == 0) {
            slots[slot] = entry(hashes[i], indexed);
          } else {
            repeat.of(indexed, numberIn(slot));
          }
        }
      }
    }
  }

  private void indexAppended() {
    if (indexed < size()) {
      index(number -> false, (number, earlier) -> {});
    }
  }

  public String get(int index) {
    return texts.get(index);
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
    meter.reserve(56L * size() + texts.start(size()));
    return IntStream.range(0, size()).mapToObj(this::get).toList();
  }

  /** The first so many ids. */
  Ids toIds(int count) {
    return texts.toIds(count);
  }

  private int entry(int hash, int number) {
    return (hash & -slots.length) | (number + 1);
  }

  private int numberIn(int slot) {
    return (slots[slot] & (slots.length - 1)) - 1;
  }

  /** The slot that holds the id, or else the free one where it belongs. */
  private int slotOf(int hash, byte[] bytes, int from, int to) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    while (slots[slot] != 0
        && (((slots[slot] ^ hash) & ~mask) != 0 || !isAt(numberIn(slot), bytes, from, to))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean isAt(int number, byte[] bytes, int from, int to) {
    return Arrays.equals(bytes, from, to, texts.bytes(), texts.start(number), texts.end(number));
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
