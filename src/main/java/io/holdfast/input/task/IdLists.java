package io.holdfast.input.task;

import io.holdfast.input.data.MeteredInts;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.BitSet;
import java.util.List;

/** Reads the fields that list points or sites by id. */
final class IdLists {
  private IdLists() {}

  /** The distinct places that a field lists by id. */
  static int[] resolve(Field field, PlaceList places, Reading reading) {
    List<String> ids = reading.fields.names(field, id -> places.indexOf(id) >= 0);
    String noun = field == Field.ANCHORS ? "point" : "site";
    var seen = new BitSet();
    var found = new MeteredInts(reading.meter);
    for (int i = 0; i < ids.size(); i++) {
      int place = places.indexOf(ids.get(i));
      if (place < 0) {
        reading.fault(
            field.pointer() + "/" + i,
            "No %s has the id %s. %s"
                .formatted(
                    noun,
                    Wording.quote(ids.get(i)),
                    places.ids() == null
                        ? "The ids are the indices, 0 to " + (places.count() - 1) + "."
                        : "Ids compare as text, and are like "
                            + Wording.quote(places.idOf(0))
                            + "."));
      } else if (seen.get(place)) {
        reading.fault(
            field.pointer() + "/" + i,
            "The id " + Wording.quote(ids.get(i)) + " is repeated. List it once.");
      } else {
        seen.set(place);
        found.add(place);
      }
    }
    return found.toArray();
  }
}
