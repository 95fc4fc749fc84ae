package io.holdfast.input.matrix;

import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.Matrix.Amounts;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.fields.Words;
import io.holdfast.input.table.DistanceCells;
import io.holdfast.input.table.NumberCells;
import io.holdfast.input.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The numbers of places that a matrix has beside its distances, such as a demand or a capacity. */
public final class PlaceAmounts {
  public static final List<PlaceAttribute> ATTRIBUTES =
      List.of(
          PlaceAttribute.WEIGHT,
          PlaceAttribute.DEMAND,
          PlaceAttribute.CAPACITY,
          PlaceAttribute.OPENING_COST);

  static final String HOW_TO_USE =
      "To use one, name it in weightColumn, demand, capacity or openingCost.";

  private static final Pattern KIND =
      Pattern.compile(
          "(demands?|weights?|population|pop|inhabitants|households|capacity|capacities|supply|costs?|rent"
              + "|bedarf|nachfrage|gewicht|einwohner|kapazitat|kapazitaet|fixkosten|demanda|demande"
              + "|capacidad|capacite|poblacion|lat|latitude|lon|lng|longitude)(\\d\\d|\\d{4})?");
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "total|annual|yearly|monthly|weekly|daily|max|maximum|fixed|opening|setup|site|plant|facility"
              + "|warehouse|customer|per|in|day|week|month|year|units?|tons|tonnes|(19|20)\\d\\d");

  private PlaceAmounts() {}

  /**
   * Whether a label such as "Annual demand (t)" names an amount, unlike "Demand 2" or "Supply
   * Depot".
   */
  static boolean isNameOfOne(String label) {
    List<String> words =
        Words.withoutUnit(label).stream()
            .filter(word -> !QUALIFIER.matcher(word).matches())
            .toList();
    return words.size() == 1 && KIND.matcher(words.get(0)).matches();
  }

  /** What the request takes a row or column of this name for. */
  static List<PlaceAttribute> usesOf(String label, Fields fields) {
    List<PlaceAttribute> uses = new ArrayList<>();
    for (PlaceAttribute attribute : ATTRIBUTES) {
      String name = attribute.namedIn(fields);
      name = name == null && !attribute.isOnRequest() ? attribute.key() : name;
      if (name != null
          && (name.equals(label)
              || (!Words.key(name).isEmpty() && Words.key(name).equals(Words.key(label))))) {
        uses.add(attribute);
      }
    }
    return uses;
  }

  /** The number in a cell, after noting in the amounts what is wrong with it. */
  public static double read(
      PlaceAttribute attribute, Amounts amounts, Row row, int column, NumberCells numbers) {
    double value = numbers.read(row, column);
    String cell = row.cell(column);
    String fault;
    if (!Double.isNaN(value)) {
      fault = attribute.fault(value);
    } else if (attribute == PlaceAttribute.CAPACITY && DistanceCells.isBlank(cell)) {
      fault = null;
    } else {
      fault =
          "%s under %s is not a number. Write it as digits, with no unit."
              .formatted(
                  cell.isEmpty() ? "A blank" : Wording.quote(cell), Wording.quote(amounts.name));
    }
    if (fault != null && amounts.fault == null) {
      amounts.fault = "Line " + row.line() + ": " + fault;
    }
    return value;
  }
}
