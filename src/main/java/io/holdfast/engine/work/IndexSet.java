package io.holdfast.engine.work;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A set of points or sites, from which one can be drawn. Their order depends only on the changes
 * made.
 */
public final class IndexSet {
  /** For each index, 1 more than its position; 0 if it is absent. */
  private final int[] places;

  private int[] items = new int[16];
  private int size;

  /** An empty set of indices below this one. */
  public IndexSet(int end) {
    places = new int[end];
  }

  public int size() {
    return size;
  }

  public int get(int position) {
    return items[position];
  }

  public boolean contains(int item) {
    return places[item] > 0;
  }

  /** Returns whether the item is new. */
  public boolean add(int item) {
    if (places[item] > 0) {
      return false;
    }
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
    places[item] = size;
    return true;
  }

  /** Returns whether the item was there. */
  public boolean remove(int item) {
    int place = places[item];
    if (place == 0) {
      return false;
    }
    int last = items[--size];
    items[place - 1] = last;
    places[last] = place;
    places[item] = 0;
    return true;
  }

  public void clear() {
    while (size > 0) {
      places[items[--size]] = 0;
    }
  }

  /** One of the items, of which there must be some. */
  public int draw(SplittableRandom random) {
    return items[random.nextInt(size)];
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  public int[] sorted() {
    int[] copy = toArray();
    Arrays.sort(copy);
    return copy;
  }
}
