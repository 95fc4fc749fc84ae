package io.holdfast.input.task;

import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.IdColumns;
import io.holdfast.input.data.MeteredInts;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Reads the fields that list points or sites by id. */
final class IdLists {
  private IdLists() {}

  /** The distinct places that a field lists by id. */
  static int[] resolve(Field field, PlaceList places, Reading reading) {
    List<String> ids = reading.fields.names(field, id -> indexOf(id, places) >= 0);
    String noun = field == Field.ANCHORS ? "point" : "site";
    String source = places.values.sourceOf(PlaceAttribute.ID);
    var seen = new BitSet();
    var found = new MeteredInts(reading.meter);
    for (int i = 0; i < ids.size(); i++) {
      int place = indexOf(ids.get(i), places);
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
                            + (source == null
                                ? "."
                                : ", from "
                                    + Wording.quote(source)
                                    + "; idColumn names another column.")));
      } else if (seen.get(place)) {
        reading.fault(
            field.pointer() + "/" + i,
            "The id " + Wording.quote(ids.get(i)) + " is repeated. List it once.");
      } else {
        seen.set(place);
        found.add(place);
      }
    }
    int[] listed = found.toArray();
    warnOfIndices(field, listed, places, reading);
    return listed;
  }

  /** The place with this id, where 2 and 2.0 are one; or -1. */
  private static int indexOf(String id, PlaceList places) {
    int place = places.indexOf(id);
    if (place >= 0 || !id.matches("\\d+(\\.0)?")) {
      return place;
    }
    return places.indexOf(id.endsWith(".0") ? id.substring(0, id.length() - 2) : id + ".0");
  }

  /** Says how a number was taken where a file leaves open whether it is an id or an index. */
  private static void warnOfIndices(Field field, int[] listed, PlaceList places, Reading reading) {
    if (listed.length == 0
        || reading.fields.has(Field.ID_COLUMN)
        || reading.fields.has(Field.SITE_ID_COLUMN)) {
      return;
    }
    String source = places.values.sourceOf(PlaceAttribute.ID);
    boolean fromFile = places.isFromTable() || !places.pointer().equals(places.content.pointer());
    if (source == null
        && fromFile
        && places.idOf(listed[0]).equals(Integer.toString(places.sourceIndex(listed[0])))
        && (places.ids() == null || places.count() < places.sourceCount())) {
      reading.warn(
          "id-or-index",
          "The %s have no ids, so the numbers in '%s' were read as indices from 0: %s is number %d in the file. If a column holds the ids, name it in idColumn."
              .formatted(
                  places.content.key(),
                  field.key(),
                  places.idOf(listed[0]),
                  places.sourceIndex(listed[0]) + 1));
    } else if (source != null
        && (IdColumns.rank(source) >= IdColumns.FIRST_ID_LIKE || NumberText.isNumber(source))) {
      Arrays.stream(listed)
          .filter(place -> isOtherIndex(places.idOf(place), place, places))
          .findFirst()
          .ifPresent(
              place ->
                  reading.warn(
                      "id-or-index",
                      "In '%s', %s was read as an id of the column %s, and not as an index from 0. Give idColumn to confirm it."
                          .formatted(field.key(), places.idOf(place), Wording.quote(source))));
    }
  }

  private static boolean isOtherIndex(String id, int place, PlaceList places) {
    return id.matches("0|[1-9]\\d{0,8}")
        && Integer.parseInt(id) < places.sourceCount()
        && Integer.parseInt(id) != places.sourceIndex(place);
  }
}
