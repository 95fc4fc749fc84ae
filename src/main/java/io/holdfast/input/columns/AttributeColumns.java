package io.holdfast.input.columns;

import io.holdfast.input.attributes.KeptNames;
import io.holdfast.input.attributes.LabelNames;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceValues;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.NumberCells;
import io.holdfast.input.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The columns of a table that give its places' attributes but for the id, and those it keeps. */
final class AttributeColumns {
  private record Source(PlaceAttribute attribute, int column) {}

  private record Kept(PlaceValues.Kept values, int column) {}

  private final NamedTable sheet;
  private final PlaceList places;
  private final List<Source> sources = new ArrayList<>();
  private final List<Kept> kept = new ArrayList<>();

  AttributeColumns(NamedTable sheet, PlaceColumns named, PlaceList places, boolean hasSites) {
    this.sheet = sheet;
    this.places = places;
    for (PlaceAttribute attribute : PlaceAttribute.of(places.content, hasSites)) {
      int column = find(attribute, named);
      if (column >= 0) {
        sources.add(new Source(attribute, column));
        places.values.source(attribute, sheet.name(column));
        sheet.reading.used(places.content, attribute.key(), sheet.name(column));
      }
    }
    List<String> names = sheet.names();
    places.values.offers(names);
    var wanted = new KeptNames(sheet.reading.fields);
    for (int column = 0; column < names.size(); column++) {
      if (wanted.includes(names.get(column))) {
        kept.add(new Kept(places.values.keep(names.get(column)), column));
      }
    }
  }

  private int find(PlaceAttribute attribute, PlaceColumns named) {
    return switch (attribute) {
      case ID -> -1;
      case ZONE -> named.columnOr(attribute.field(), ColumnNames.ZONE);
      case WEIGHT ->
          isInMatrix(attribute)
              ? requested(attribute)
              : named.columnOr(attribute.field(), ColumnNames.WEIGHT);
      case L -> named.columnOr(attribute.field(), ColumnNames.L);
      case LABEL -> {
        int column = requested(attribute);
        if (column >= 0) {
          sheet.reading.fields.take(attribute.field());
        }
        yield column >= 0 ? column : likelyLabels();
      }
      case DEMAND, CAPACITY, OPENING_COST -> requested(attribute);
    };
  }

  private boolean isInMatrix(PlaceAttribute attribute) {
    Fields fields = sheet.reading.fields;
    return fields.has(attribute.field()) && fields.isUsed(attribute.field());
  }

  /** The column that the request names, or -1: it may be in the other table. */
  private int requested(PlaceAttribute attribute) {
    String name = attribute.namedIn(sheet.reading.fields);
    int column = name == null ? -1 : sheet.find(name, attribute.field());
    // A capacity of "5" must not become the fifth column.
    boolean byPosition =
        name != null
            && column >= 0
            && NumberText.isNumber(name)
            && !sheet.name(column).equals(name);
    return byPosition && attribute.isOnRequest() ? -1 : column;
  }

  private int likelyLabels() {
    return IntStream.of(sheet.where(name -> LabelNames.rank(name) >= 0))
        .filter(column -> !sheet.isNumeric(column))
        .boxed()
        .min(Comparator.comparingInt(column -> LabelNames.rank(sheet.name(column))))
        .orElse(-1);
  }

  boolean gives(PlaceAttribute attribute) {
    return places.values.sourceOf(attribute) != null;
  }

  IntStream numberColumns() {
    return sources.stream().filter(source -> !source.attribute.isText()).mapToInt(Source::column);
  }

  /** Gives the latest place the row's values. Only a weight must not be blank. */
  void read(Row row, NumberCells numbers) {
    for (Source source : sources) {
      String cell = row.cell(source.column);
      if (source.attribute.isText()) {
        places.set(source.attribute, cell);
      } else if (!cell.isEmpty() || source.attribute == PlaceAttribute.WEIGHT) {
        double value = numbers.read(row, source.column);
        if (Double.isNaN(value)) {
          places.fault("", sheet.noNumber(row, source.column));
        } else {
          places.set(source.attribute, value);
        }
      }
    }
    kept.forEach(column -> column.values.add(row.cell(column.column), false));
  }
}
