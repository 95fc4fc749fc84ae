package io.holdfast.input.data;

import io.holdfast.input.Ids;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The ids of a list of places. One without an id has its index; no table is kept until one has. */
final class PlaceIds {
  private final String pointer;
  private final Reading reading;
  private @Nullable IdTable table;

  PlaceIds(DataKind content, Reading reading) {
    this.reading = reading;
    pointer = content.pointer();
  }

  /** Names a place that comes after all named ones. {@link #complete} finds the repeats. */
  void name(int place, String id) {
    upTo(place).append(reading.checkedId(id, pointer));
  }

  /** Names such a place if the id is free, and tells whether it was. */
  boolean tryName(int place, String id) {
    return upTo(place).add(reading.checkedId(id, pointer));
  }

  /** Ends a list of so many places, and tells of each repeat among those that count. */
  void complete(int count, IntPredicate ignored, IdTable.Repeat repeat) {
    if (table != null) {
      upTo(count).index(ignored, repeat);
    }
  }

  private IdTable upTo(int end) {
    IdTable ids = table == null ? new IdTable(reading.meter) : table;
    table = ids;
    for (int place = ids.size(); place < end; place++) {
      ids.append(Integer.toString(place));
    }
    return ids;
  }

  /** Leaves out all places but these, which keep their ids. */
  void keep(int[] places) {
    var ids = new IdTable(reading.meter);
    for (int place : places) {
      ids.append(get(place));
    }
    table = ids;
  }

  /** Replaces all ids; null makes each its index. */
  void use(@Nullable IdTable ids) {
    table = ids;
  }

  @Nullable IdTable table() {
    return table;
  }

  String get(int place) {
    return table == null ? Integer.toString(place) : table.get(place);
  }

  /** The number that the id stands for, which may be past the list's end; or -1. */
  int indexOf(String id) {
    if (table != null) {
      return table.indexOf(id);
    }
    boolean plain =
        !id.isEmpty() && id.length() < 10 && id.chars().allMatch(c -> c >= '0' && c <= '9');
    return plain && (id.length() == 1 || id.charAt(0) != '0') ? Integer.parseInt(id) : -1;
  }

  Ids toIds(int count) {
    return table == null ? Ids.indices(count) : table.toIds(count);
  }
}
