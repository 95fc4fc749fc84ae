package io.holdfast.input.data;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.fields.Reading;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The places that cannot be used. As {@code badRows} says, they are faults, or are left out. */
final class BadRows {
  private static final int MOST_NAMED = 20;
  private static final int MOST_REASONS = 5;

  private record Rejection(int place, String pointer, String detail) {}

  private final SourceRows rows;
  private final Reading reading;
  private final BitSet rejected = new BitSet();
  private final List<Rejection> first = new ArrayList<>();
  private boolean undecided;

  BadRows(SourceRows rows, Reading reading) {
    this.rows = rows;
    this.reading = reading;
  }

  /** Holds all faults back until they are settled, since {@code badRows} may be yet to come. */
  void holdBack() {
    undecided = true;
  }

  void reject(int place, String pointer, String detail) {
    if (!undecided && !reading.skipsBadRows()) {
      reading.fault(pointer, rows.withLine(place, detail));
      return;
    }
    rejected.set(place);
    if (first.size() < InvalidInputException.MOST_ERRORS) {
      first.add(new Rejection(place, pointer, detail));
    }
  }

  boolean has(int place) {
    return rejected.get(place);
  }

  /** Tells of the rejected places. Gives those that remain, or null if the list stays as it is. */
  int @Nullable [] settle(IntFunction<String> names) {
    undecided = false;
    boolean skips = reading.skipsBadRows();
    int count = rows.placeCount();
    int[] remaining = null;
    if (skips && !rejected.isEmpty() && rejected.cardinality() < count) {
      reading.warn("rows-skipped", warning(names));
      reading.meter.reserve(8L * count);
      remaining = IntStream.range(0, count).filter(place -> !rejected.get(place)).toArray();
    } else {
      first.forEach(bad -> reading.fault(bad.pointer, rows.withLine(bad.place, bad.detail)));
    }
    rejected.clear();
    first.clear();
    return remaining;
  }

  private String warning(IntFunction<String> names) {
    var text =
        new StringBuilder(
            "Left out, as badRows=skip asks: %d of the %d %s."
                .formatted(rejected.cardinality(), rows.placeCount(), rows.content.key()));
    first.sort(Comparator.comparingInt(Rejection::place));
    Set<Integer> told = new HashSet<>();
    List<String> others = new ArrayList<>();
    for (Rejection bad : first) {
      if (told.size() < MOST_NAMED && told.add(bad.place)) {
        String name = "%s (%s)".formatted(names.apply(bad.place), rows.where(bad.place));
        if (told.size() <= MOST_REASONS) {
          text.append(' ').append(name).append(": ").append(firstSentence(bad.detail));
        } else {
          others.add(name);
        }
      }
    }
    if (told.size() < rejected.cardinality()) {
      others.add((rejected.cardinality() - told.size()) + " more");
    }
    return others.isEmpty() ? text.toString() : text + " Also: " + String.join(", ", others) + ".";
  }

  /** What is wrong, without the advice. A full stop inside a quoted value ends no sentence. */
  private static String firstSentence(String detail) {
    int end = detail.indexOf(". ");
    boolean quoted = end >= 0 && detail.chars().limit(end).filter(c -> c == '\'').count() % 2 == 1;
    return end < 0 || quoted ? detail : detail.substring(0, end + 1);
  }
}
