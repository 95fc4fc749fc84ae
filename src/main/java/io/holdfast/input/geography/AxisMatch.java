package io.holdfast.input.geography;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix.Axis;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.Spellings;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the row or column of each point or site: by label where there are labels, else by position.
 */
final class AxisMatch {
  private final Axis axis;
  private final Reading reading;
  private @Nullable Spellings spellings;

  AxisMatch(Axis axis, Reading reading) {
    this.axis = axis;
    this.reading = reading;
  }

  /** How many of the places have their id among the labels. */
  long count(@Nullable PlaceList places) {
    IdTable labels = axis.labels;
    if (places == null || labels == null) {
      return 0;
    }
    Spellings known = spellings(labels);
    return IntStream.range(0, places.count())
        .filter(place -> known.contains(places.idOf(place)))
        .count();
  }

  boolean covers(@Nullable PlaceList places) {
    return places == null || axis.labels == null || count(places) == places.count();
  }

  /** Each place's row or column. Under badRows=skip, a place that has none is dropped. */
  int[] find(PlaceList places) {
    IdTable labels = axis.labels;
    if (labels == null) {
      return byPosition(places);
    }
    int[] at = spellings(labels).find(places, reading);
    long missing = Arrays.stream(at).filter(index -> index < 0).count();
    if (missing > 0 && places.sourceCount() == axis.count) {
      int[] numbered = byNumber(places, labels, missing == at.length);
      if (numbered != null) {
        return numbered;
      }
    }
    if (missing == at.length) {
      throw unmatched(places, labels, "No id of the %s is among the matrix's %s labels");
    }
    for (int place = 0; place < at.length; place++) {
      if (at[place] < 0) {
        places.reject(
            place,
            "/id",
            "The matrix has no %s labelled %s. Add it, or remove this place."
                .formatted(axis.noun, Wording.quote(places.idOf(place))));
      }
    }
    reading.stopIfFaulty();
    places.dropRejected();
    if (at.length - missing < axis.count) {
      reading.warn(
          "unused-labels",
          "%d of the matrix's %ss are not among the %s, and were left out."
              .formatted(axis.count - at.length + missing, axis.noun, places.content.key()));
    }
    return Arrays.stream(at).filter(index -> index >= 0).toArray();
  }

  private int[] byPosition(PlaceList places) {
    if (places.sourceCount() != axis.count) {
      reading.fault(
          places.content.pointer(),
          "There are %d %s, but the matrix has %s. Give one %s for each, in the same order; direction=fromSites says that the rows are the sites."
              .formatted(
                  places.sourceCount(),
                  places.content.key(),
                  Wording.count(axis.count, axis.noun),
                  axis.noun));
    }
    reading.meter.reserve(4L * places.count());
    return IntStream.range(0, places.count()).map(places::sourceIndex).toArray();
  }

  /** Matches labels that only count the places; null if they are other labels. */
  private int @Nullable [] byNumber(PlaceList places, IdTable labels, boolean noIdFits) {
    Spellings known = spellings(labels);
    int base = known.contains("0") ? 0 : 1;
    if (!IntStream.range(0, axis.count).allMatch(i -> known.contains(Integer.toString(base + i)))) {
      return null;
    }
    boolean unnamed = idsCountFrom(0, places) && places.ids() == null;
    if (!unnamed && idsCountFrom(1 - base, places)) {
      throw unmatched(
          places,
          labels,
          "The %s count from " + (1 - base) + ", but the matrix's %s labels from " + base);
    }
    if (!unnamed && !(noIdFits && base == 0)) {
      return null;
    }
    int[] at = new int[places.count()];
    Arrays.setAll(at, place -> known.indexOf(Integer.toString(base + places.sourceIndex(place))));
    if (unnamed) {
      var ids = new IdTable(reading.meter);
      Arrays.stream(at).forEach(index -> ids.add(labels.get(index)));
      places.useIds(ids);
    }
    reading.warn(
        "matched-by-position",
        "The matrix's %s labels count from %d, and the %s have %s. They were matched in the order in which they are listed."
            .formatted(
                axis.noun,
                base,
                places.content.key(),
                unnamed ? "no ids, so these labels became their ids" : "other ids"));
    return at;
  }

  private static boolean idsCountFrom(int base, PlaceList places) {
    return IntStream.range(0, places.count())
        .allMatch(
            place -> places.idOf(place).equals(Integer.toString(base + places.sourceIndex(place))));
  }

  private InvalidInputException unmatched(PlaceList places, IdTable labels, String clause) {
    return reading.fatal(
        places.content.pointer(),
        clause.formatted(places.content.key(), axis.noun)
            + ": the ids are like %s, and the labels like %s. Name the matching column in %s, or check 'direction'."
                .formatted(
                    Wording.quote(places.idOf(0)),
                    Wording.quote(labels.get(0)),
                    places.content == DataKind.SITES ? "siteIdColumn" : "idColumn"));
  }

  private Spellings spellings(IdTable labels) {
    if (spellings == null) {
      spellings = new Spellings(labels, reading.meter);
    }
    return spellings;
  }
}
