package io.holdfast.input.columns;

import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.IdColumns;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.gis.LayerTable;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the column that gives a table's ids, and reads it. One that the caller names, or that is
 * called id, must serve. Any other is on trial, and gives way to the next if a value repeats.
 */
final class IdColumn {
  private static final int MOST_COLUMNS_TRIED = 200;
  private static final int MOST_RESERVES = 3;

  private final NamedTable sheet;
  private final Reading reading;
  private final PlaceList places;
  private final Field field;

  /** Columns such as stop_id that may serve if the chosen one does not, the likeliest first. */
  private final List<Integer> reserves = new ArrayList<>();

  private int column;
  private boolean onTrial;
  private @Nullable String failure;

  /**
   * @param labels tells the labels of the matrix or the nodes of the network, if there are any
   * @param taken the columns that hold positions and amounts
   */
  IdColumn(
      NamedTable sheet,
      PlaceColumns named,
      PlaceList places,
      @Nullable Predicate<String> labels,
      Set<Integer> taken) {
    this.sheet = sheet;
    this.places = places;
    reading = sheet.reading;
    field = named.fieldFor(Field.ID_COLUMN);
    column = named.column(Field.ID_COLUMN);
    if (column < 0) {
      guess(labels, taken);
    }
  }

  private void guess(@Nullable Predicate<String> labels, Set<Integer> taken) {
    List<Integer> byRank =
        sheet
            .columns()
            .limit(MOST_COLUMNS_TRIED)
            .filter(other -> !taken.contains(other))
            .boxed()
            .sorted(Comparator.comparingInt(this::rank))
            .toList();
    int plain = sheet.usual(ColumnNames.ID, field);
    int likely =
        plain >= 0
            ? plain
            : byRank.stream()
                .filter(other -> rank(other) < IdColumns.FIRST_ID_LIKE)
                .findFirst()
                .orElse(-1);
    int matching = labels == null ? -1 : matching(labels, likely, byRank);
    column = matching >= 0 ? matching : likely;
    if (column != likely) {
      warnOfMatch("the labels of the distances");
    }
    // A new shapefile gets an attribute called id, which is often left empty.
    onTrial = matching < 0 && (plain < 0 || sheet.table instanceof LayerTable);
    if (onTrial && !reading.asOfFirstRelease) {
      byRank.stream()
          .filter(other -> other != column && rank(other) != Integer.MAX_VALUE)
          .filter(other -> rank(other) >= IdColumns.FIRST_ID_LIKE || plain >= 0)
          .filter(this::isDistinctInSample)
          .limit(MOST_RESERVES)
          .forEach(reserves::add);
      column = column < 0 && !reserves.isEmpty() ? reserves.remove(0) : column;
    }
  }

  /** Data frames write their row names first, under no name. */
  private int rank(int other) {
    boolean rowNames = other == 0 && sheet.first.cell(0).isEmpty();
    int rank =
        !sheet.hasHeader() ? -1 : IdColumns.rank(rowNames ? "index" : sheet.first.cell(other));
    return rank < 0 ? Integer.MAX_VALUE : rank;
  }

  private boolean isDistinctInSample(int other) {
    List<String> cells =
        sheet.sample.stream().map(row -> row.cell(other)).filter(cell -> !cell.isEmpty()).toList();
    return 2 * cells.size() > sheet.sample.size() && Set.copyOf(cells).size() == cells.size();
  }

  /** The likely column if it fits well or no other does; else the one that fits best; else -1. */
  private int matching(Predicate<String> labels, int likely, List<Integer> byRank) {
    long half = sheet.sample.size() / 2;
    long likelyFits = likely < 0 ? 0 : fits(likely, labels);
    if (likelyFits > half) {
      return likely;
    }
    int best = likelyFits > 0 ? likely : -1;
    long most = likelyFits > 0 ? sheet.sample.size() - 1 : half;
    for (int other : byRank) {
      long fits = likelyFits > 0 && rank(other) == Integer.MAX_VALUE ? 0 : fits(other, labels);
      if (fits > most) {
        best = other;
        most = fits;
      }
    }
    return best;
  }

  private long fits(int other, Predicate<String> labels) {
    return sheet.sample.stream().map(row -> row.cell(other)).distinct().filter(labels).count();
  }

  /** Names the latest place. */
  void read(Row row) {
    if (column < 0) {
      return;
    }
    String id = row.cell(column);
    if (onTrial) {
      if (!isUsable(id) || !places.tryId(id)) {
        failure =
            "The column %s cannot give the ids of the %s: %s on line %d is blank, repeated or too long. The ids are the rows' indices from 0; %s names another column."
                .formatted(
                    Wording.quote(sheet.name(column)),
                    places.content.key(),
                    Wording.quote(id),
                    row.line(),
                    field.key());
        places.useIds(null);
        column = -1;
      }
    } else if (id.isEmpty()) {
      reading.warn(
          "ids-are-indices",
          "Some of the %s have no id in column %s. Each has its row's index from 0 as its id."
              .formatted(places.content.key(), Wording.quote(sheet.name(column))));
    } else {
      places.id(id);
    }
  }

  private boolean isUsable(String id) {
    return !id.isEmpty() && id.length() <= reading.limits.idLength().value();
  }

  /**
   * Falls back on a reserve if the chosen column failed, or lacks the ids that the request lists.
   *
   * @param listed the ids of these places that the request lists
   * @param rows shows all rows of places again
   */
  void finish(List<String> listed, Consumer<Consumer<Row>> rows) {
    boolean lacksListed =
        !listed.isEmpty() && listed.stream().allMatch(id -> places.indexOf(id) < 0);
    for (int reserve : column < 0 || lacksListed ? reserves : List.<Integer>of()) {
      var ids = new IdTable(reading.meter);
      rows.accept(
          row -> {
            if (isUsable(row.cell(reserve))) {
              ids.add(row.cell(reserve));
            }
          });
      if (ids.size() == places.count() && (column < 0 || listed.stream().allMatch(ids::contains))) {
        boolean replaces = column >= 0;
        places.useIds(ids);
        column = reserve;
        if (replaces) {
          warnOfMatch("the ids that the request lists");
        }
        break;
      }
    }
    if (column >= 0) {
      places.values.source(PlaceAttribute.ID, sheet.name(column));
      reading.used(places.content, "id", sheet.name(column));
    } else if (failure != null) {
      reading.warn("ids-are-indices", failure);
    }
  }

  private void warnOfMatch(String what) {
    reading.warn(
        "id-column-matched",
        "The column %s gave the ids of the %s, because its values match %s. Name another in %s."
            .formatted(Wording.quote(sheet.name(column)), places.content.key(), what, field.key()));
  }
}
