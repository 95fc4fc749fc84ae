package io.holdfast.input.data;

import io.holdfast.input.Ids;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import org.jspecify.annotations.Nullable;

/** The ids of a list of places. One without an id has its index; no table is kept until one has. */
final class PlaceIds {
  /** Is told of a place whose id an earlier place has. */
  interface Clash {
    void between(int place, int earlier);
  }

  private final DataKind content;
  private final Reading reading;
  private final Clash clash;
  private @Nullable IdTable table;

  PlaceIds(DataKind content, Reading reading, Clash clash) {
    this.content = content;
    this.reading = reading;
    this.clash = clash;
  }

  /** Names a place that comes after all named ones. */
  void name(int place, String id) {
    if (!tryName(place, id)) {
      repeated(upTo(place), place, id);
    }
  }

  /** Names such a place if the id is free, and tells whether it was. */
  boolean tryName(int place, String id) {
    return upTo(place).add(reading.checkedId(id, content.pointer()));
  }

  /** Gives the last of so many places their indices, if earlier ones have ids. */
  void complete(int count) {
    if (table != null) {
      upTo(count);
    }
  }

  private IdTable upTo(int end) {
    IdTable ids = table == null ? new IdTable(reading.meter) : table;
    table = ids;
    for (int place = ids.size(); place < end; place++) {
      if (!ids.add(Integer.toString(place))) {
        repeated(ids, place, Integer.toString(place));
      }
    }
    return ids;
  }

  private void repeated(IdTable ids, int place, String id) {
    clash.between(place, ids.indexOf(id));
    // A stand-in keeps later ids at their places' numbers, so that later faults are told rightly.
    for (int attempt = 0; ids.size() <= place; attempt++) {
      ids.add("\0" + place + "\0" + attempt);
    }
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
