package io.holdfast.input.fields;

import io.holdfast.engine.space.Spaces;
import io.holdfast.input.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a request, from wherever they came. A getter notes a fault for a value of the wrong
 * type and then gives null, as for an absent one. Getters also mark a field as used, so that none
 * is ignored in silence.
 */
public final class Fields {
  private final Reading reading;
  private final Map<Field, Value> values = new EnumMap<>(Field.class);
  private final Set<Field> used = EnumSet.noneOf(Field.class);

  Fields(Reading reading) {
    this.reading = reading;
  }

  public void put(Field field, Value value) {
    if (values.putIfAbsent(field, value) != null) {
      throw givenTwice(field.key());
    }
  }

  public static InvalidInputException givenTwice(String key) {
    return InvalidInputException.malformed(
        Wording.step(key),
        Wording.quote(key)
            + " is given more than once. Give it once, in the body or as a parameter.");
  }

  /** Whether the field has a value other than null. This does not count as using it. */
  public boolean has(Field field) {
    return values.getOrDefault(field, Value.Literal.NULL) != Value.Literal.NULL;
  }

  /** Whether the field has a value other than null or an empty list. */
  public boolean hasContent(Field field) {
    return has(field) && !(values.get(field) instanceof Value.Items list && list.items().isEmpty());
  }

  public boolean isNumber(Field field) {
    Value value = values.get(field);
    return value != null && value.number() != null;
  }

  /** Whether a reader has asked for the field. */
  public boolean isUsed(Field field) {
    return used.contains(field);
  }

  /** The field's value, without counting it as used. */
  public @Nullable Value peekValue(Field field) {
    return values.get(field);
  }

  /** Whether the field is there at all, if only as null. */
  public boolean isGiven(Field field) {
    return values.containsKey(field);
  }

  /** The field's text, without counting it as used. */
  public @Nullable String peek(Field field) {
    Value value = values.get(field);
    return value == null ? null : value.text();
  }

  public @Nullable Value take(Field field) {
    used.add(field);
    return values.get(field);
  }

  /** Notes a fault for each field that was given and never asked for. */
  public void refuseUnused() {
    for (Field field :
        values.keySet().stream().filter(given -> has(given) && !used.contains(given)).toList()) {
      String reason =
          switch (field) {
            case METRIC ->
                "the 'matrix', 'edges' or roads give the distances, and coordinates are only for display";
            case DIRECTION ->
                "it says which way the trips of a 'matrix', of one-way 'edges' or on roads run";
            case MEASURE ->
                "it chooses between the times and the distances of roads, a routing reply or a long table";
            case CONTENT -> "it says what a plain file holds";
            case SHEET -> "it names a sheet of a workbook";
            case LAYER, SITE_LAYER ->
                "it names a layer of a GeoPackage, a KML file or a zip of shapefiles";
            case CRS -> "it names the coordinate system of points or sites that have x and y";
            case BAD_ROWS -> "it leaves out rows of 'points' or 'sites', and there are none";
            case DIRECTED -> "it says whether 'edges' are one-way";
            case PROFILE, AVOID, MAX_SNAP -> "it needs an extract as 'roads', or a 'map'";
            default ->
                field.namesColumn()
                    ? "no file of this request has a use for that column"
                    : "it says how to read a kind of file that this request does not have";
          };
      reading.fault(
          field.pointer(),
          "'%s' has no meaning here: %s. Remove it.".formatted(field.key(), reason));
    }
  }

  public @Nullable Integer count(Field field, int least) {
    Value value = take(field);
    return value == null ? null : count(value, field.key(), field.pointer(), least);
  }

  public @Nullable Integer count(Value value, String name, String pointer, int least) {
    Long whole = whole(value, name, pointer, least, Integer.MAX_VALUE);
    return whole == null ? null : whole.intValue();
  }

  public @Nullable Long whole(Field field) {
    Value value = take(field);
    return value == null
        ? null
        : whole(value, field.key(), field.pointer(), Long.MIN_VALUE, Long.MAX_VALUE);
  }

  private @Nullable Long whole(Value value, String name, String pointer, long least, long most) {
    BigDecimal number = value.number();
    String wanted;
    if (number == null || Value.digits(number) == null) {
      wanted = "a whole number";
    } else if (number.compareTo(BigDecimal.valueOf(least)) < 0) {
      wanted = "at least " + least;
    } else if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
      wanted = "at most " + most;
    } else {
      return number.longValue();
    }
    mustBe(name, pointer, wanted, value);
    return null;
  }

  /** A number that is 0 or more. */
  public @Nullable Double amount(Field field) {
    Value value = take(field);
    return value == null ? null : amount(value, field.key(), field.pointer());
  }

  private @Nullable Double amount(Value value, String name, String pointer) {
    BigDecimal number = value.number();
    if (number != null && number.signum() >= 0 && Reading.isAmount(number.doubleValue())) {
      return number.doubleValue();
    }
    mustBe(name, pointer, number == null ? "a number" : "from 0 to " + Spaces.LARGEST_VALUE, value);
    return null;
  }

  /** A list of numbers that are 0 or more. A parameter is split at commas. */
  public double @Nullable [] amounts(Field field) {
    Value value = take(field);
    if (!(value instanceof Value.Items list)) {
      if (has(field) && value != null) {
        mustBe(field, "a list of numbers", value);
      }
      return null;
    }
    List<Value> items = list.items().stream().flatMap(this::atCommas).toList();
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      Double number = amount(items.get(i), field.key(), field.pointer() + "/" + i);
      numbers[i] = number == null ? 0 : number;
    }
    return numbers;
  }

  private Stream<Value> atCommas(Value item) {
    if (item instanceof Value.Parameter given) {
      reading.meter.reserve(96 * given.text().chars().filter(c -> c == ',').count());
      return Arrays.stream(given.text().split(",", -1)).map(Value.Parameter::new);
    }
    return Stream.of(item);
  }

  /** A number from 0 to 1. */
  public @Nullable Double share(Field field) {
    Value value = take(field);
    if (value == null) {
      return null;
    }
    BigDecimal number = value.number();
    if (number != null && number.signum() >= 0 && number.doubleValue() <= 1) {
      return number.doubleValue();
    }
    mustBe(field, "a number from 0 to 1, such as 0.05 for 5%", value);
    return null;
  }

  public @Nullable Boolean flag(Field field) {
    Value value = take(field);
    if (value == null) {
      return null;
    }
    String word =
        value instanceof Value.Parameter given
            ? Wording.lower(given.text().strip())
            : value.describe();
    if (word.equals("true") || word.equals("false")) {
      return word.equals("true");
    }
    mustBe(field, "true or false", value);
    return null;
  }

  public @Nullable String text(Field field) {
    Value value = take(field);
    if (value == null || value == Value.Literal.NULL) {
      return null;
    }
    if (value.text() == null) {
      mustBe(field, "text", value);
    }
    return value.text();
  }

  /** One of some words, in any case. */
  public @Nullable String word(Field field, String... words) {
    String given = text(field);
    if (given == null) {
      return null;
    }
    for (String word : words) {
      if (word.equalsIgnoreCase(given.strip())) {
        return word;
      }
    }
    List<String> choices = List.of(words);
    reading.fault(
        field.pointer(),
        "'%s' must be one of %s, but is %s.%s"
            .formatted(
                field.key(),
                Wording.list(choices),
                Wording.quote(given),
                Wording.didYouMean(given, choices)));
    return null;
  }

  /** A constant, spelt in lower case with hyphens. */
  public <E extends Enum<E>> @Nullable E choice(Field field, E[] constants) {
    String[] words = Arrays.stream(constants).map(Fields::spelling).toArray(String[]::new);
    String word = word(field, words);
    return word == null ? null : constants[List.of(words).indexOf(word)];
  }

  public static String spelling(Enum<?> constant) {
    return Wording.lower(constant.name()).replace('_', '-');
  }

  /**
   * A list of ids or names; empty if absent. A parameter is split at commas, unless it is a known
   * name as a whole.
   */
  public List<String> names(Field field, Predicate<String> known) {
    Value value = take(field);
    List<String> names = new ArrayList<>();
    if (value instanceof Value.Items list) {
      for (Value item : list.items()) {
        addNames(field, item, known, names);
      }
    } else if (value != null && value != Value.Literal.NULL) {
      mustBe(field, "a list", value);
    }
    return names;
  }

  /** The ids or names that a field lists, as far as they are sound. This is no use of it. */
  public List<String> peekNames(Field field) {
    return values.get(field) instanceof Value.Items list
        ? list.items().stream()
            .flatMap(this::atCommas)
            .map(Fields::nameIn)
            .filter(Objects::nonNull)
            .map(String::strip)
            .toList()
        : List.of();
  }

  private static @Nullable String nameIn(Value item) {
    return item instanceof Value.Numeric number ? Value.digits(number.given()) : item.text();
  }

  private void addNames(Field field, Value item, Predicate<String> known, List<String> names) {
    if (item instanceof Value.Parameter given && !known.test(given.text())) {
      atCommas(item)
          .map(part -> String.valueOf(part.text()).strip())
          .filter(name -> !name.isEmpty())
          .forEach(names::add);
      return;
    }
    String name = nameIn(item);
    if (name == null) {
      throw reading.fatal(
          field.pointer() + "/" + names.size(),
          "An id must be text or a whole number, but this is " + item.describe() + ".");
    }
    names.add(name);
  }

  private void mustBe(Field field, String wanted, Value value) {
    mustBe(field.key(), field.pointer(), wanted, value);
  }

  private void mustBe(String name, String pointer, String wanted, Value value) {
    reading.fault(pointer, "'%s' must be %s, but is %s.".formatted(name, wanted, value.describe()));
  }
}
