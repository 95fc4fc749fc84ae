package io.holdfast.input.json;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.MeteredInts;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;

/** Reads {@code assignments}, which has a list for each point, with no object for each. */
final class JsonAssignments {
  private JsonAssignments() {}

  /** The cursor is at the start of a list. */
  static Value.SiteLists read(JsonCursor in, Reading reading) {
    String pointer = Field.ASSIGNMENTS.pointer();
    var sites = new MeteredInts(reading.meter);
    var ends = new MeteredInts(reading.meter);
    var ids = new IdTable(reading.meter);
    while (in.nextItem()) {
      reading.limits.points().check(ends.size() + 1L, pointer, "lists");
      if (!in.isList()) {
        in.mustBe("A point's centers", "a list");
      }
      for (boolean open = in.isList(); open && in.nextItem(); ) {
        reading.limits.resultCells().check(sites.size() + 1L, pointer, "assignments");
        if (in.isText()) {
          sites.add(~ids.intern(reading.checkedId(in.text(), pointer)));
        } else if (in.isNumber() && in.number() >= 0 && in.number() == (int) in.number()) {
          sites.add((int) in.number());
        } else {
          in.mustBe("A center", "a site's index, or its id as text");
        }
      }
      ends.add(sites.size());
    }
    return new Value.SiteLists(sites.toArray(), ends.toArray(), ids.toList());
  }
}
