package io.holdfast.input.json;

import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.IdColumns;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.PackedTexts;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Members such as stop_id or GEOID10, of which one gives the ids if an exported file has no id. */
final class IdCandidates {
  private static final int MOST = 8;

  private record Candidate(String name, int rank, PackedTexts values) {}

  private final PlaceList places;
  private final Reading reading;
  private final List<Candidate> candidates = new ArrayList<>();

  IdCandidates(PlaceList places, Reading reading) {
    this.places = places;
    this.reading = reading;
  }

  /** Where to collect the values of a member, by place; null if it cannot give ids. */
  @Nullable PackedTexts consider(String name) {
    int rank = IdColumns.rank(name);
    if (rank < 0 || candidates.size() == MOST) {
      return null;
    }
    var values = new PackedTexts(reading.meter);
    candidates.add(new Candidate(name, rank, values));
    return values;
  }

  /**
   * Gives the places the likeliest ids that serve, and tells their member; or null. A name or a
   * city serves only if it matches the labels.
   *
   * @param labels tells the labels of the matrix or the nodes of the network, if there are any
   */
  @Nullable String choose(@Nullable Predicate<String> labels) {
    candidates.sort(Comparator.comparingInt(Candidate::rank));
    String failed = null;
    for (Candidate candidate : candidates) {
      boolean idLike = candidate.rank == 0 || candidate.rank >= IdColumns.FIRST_ID_LIKE;
      if (labels == null ? idLike : matchesBetter(candidate, labels)) {
        IdTable ids = distinct(candidate.values);
        if (ids == null) {
          failed = failed == null ? candidate.name : failed;
        } else if (!listsOnlyIndices(ids)) {
          places.useIds(ids);
          places.values.source(PlaceAttribute.ID, candidate.name);
          reading.used(places.content, "id", candidate.name);
          return candidate.name;
        }
      }
    }
    if (failed != null) {
      reading.warn(
          "ids-are-indices",
          "%s cannot give the ids of the %s: a value is blank, repeated or too long. The ids are the indices from 0; idColumn names another member."
              .formatted(Wording.quote(failed), places.content.key()));
    }
    return null;
  }

  private boolean matchesBetter(Candidate candidate, Predicate<String> labels) {
    long byIndex = rows().mapToObj(Integer::toString).filter(labels).count();
    long byMember = rows().mapToObj(candidate.values::get).filter(labels).count();
    return byMember > byIndex && 2 * byMember > places.count();
  }

  private IntStream rows() {
    return IntStream.range(0, places.count());
  }

  private @Nullable IdTable distinct(PackedTexts values) {
    var ids = new IdTable(reading.meter);
    for (int place = 0; place < places.count(); place++) {
      String id = values.get(place);
      boolean usable = !id.isEmpty() && id.length() <= reading.limits.idLength().value();
      if (!(usable && ids.add(id)) && !(places.isRejected(place) && ids.add("#" + place))) {
        return null;
      }
    }
    return ids;
  }

  /** Whether the request names places in a way that works by index, and not by these ids. */
  private boolean listsOnlyIndices(IdTable ids) {
    List<String> listed =
        Stream.of(Field.REQUIRED, Field.FORBIDDEN, Field.CENTERS, Field.START, Field.ANCHORS)
            .flatMap(field -> reading.fields.peekNames(field).stream())
            .toList();
    return listed.stream().allMatch(name -> places.indexOf(name) >= 0)
        && !listed.stream().allMatch(ids::contains);
  }
}
