package io.holdfast.input.data;

import io.holdfast.input.Ids;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Labels;
import io.holdfast.input.attributes.KeptNames;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a list of places but for their ids, and the columns that are kept for the
 * result. Room is taken only for what some place has.
 */
public final class PlaceValues {
  /** A number that loses nothing when a program reads it as one: no leading 0, few digits. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?");

  private static final int MOST_SHOWN_NAMES = 200;

  private final SourceRows rows;
  private final Reading reading;
  private final Map<PlaceAttribute, MeteredDoubles> numbers = new EnumMap<>(PlaceAttribute.class);
  private final Map<PlaceAttribute, String> sources = new EnumMap<>(PlaceAttribute.class);
  private final Set<String> offered = new LinkedHashSet<>();
  private final MeteredInts zones;
  private final IdTable zoneNames;
  private final PackedTexts labels;
  private final List<Kept> kept = new ArrayList<>();

  PlaceValues(SourceRows rows, Reading reading) {
    this.rows = rows;
    this.reading = reading;
    zones = new MeteredInts(reading.meter);
    zoneNames = new IdTable(reading.meter);
    labels = new PackedTexts(reading.meter);
  }

  /** A member or column that is carried into the result. */
  public final class Kept {
    private final String name;
    private final PackedTexts texts = new PackedTexts(reading.meter);
    private boolean numeric = true;

    private Kept(String name) {
      this.name = name;
    }

    /** Gives the latest place its value. {@code isText}: its source says that it is no number. */
    public void add(String value, boolean isText) {
      numeric = numeric && (value.isEmpty() || (!isText && NUMBER.matcher(value).matches()));
      texts.set(rows.rowCount() - 1, value);
    }
  }

  /** Starts a kept column. */
  public Kept keep(String name) {
    if (kept.size() == KeptNames.MOST) {
      throw new InvalidInputException(
          InvalidInputException.Kind.TOO_LARGE,
          Field.KEEP_COLUMNS.pointer(),
          "More than %d columns would be kept, which is a fixed limit. List those that you need."
              .formatted(KeptNames.MOST));
    }
    reading.meter.reserve(256 + 2L * name.length());
    var column = new Kept(name);
    kept.add(column);
    return column;
  }

  /** Notes the names of the source's members or columns, whether or not they are in use. */
  public void offers(Collection<String> names) {
    offered.addAll(names);
  }

  public Set<String> offered() {
    return Collections.unmodifiableSet(offered);
  }

  List<String> firstOffered() {
    return offered.stream().limit(MOST_SHOWN_NAMES).toList();
  }

  /** Notes the member or column that gives an attribute. */
  public void source(PlaceAttribute attribute, String name) {
    sources.put(attribute, name);
  }

  public @Nullable String sourceOf(PlaceAttribute attribute) {
    return sources.get(attribute);
  }

  void number(PlaceAttribute attribute, int place, double value) {
    MeteredDoubles column = numbers.get(attribute);
    if (column == null) {
      column = new MeteredDoubles(reading.meter);
      numbers.put(attribute, column);
    }
    int row = rows.rowOf(place);
    column.padTo(row + 1L, Double.NaN);
    column.set(row, value + 0.0);
  }

  /** The place's number, or NaN if it has none. */
  public double number(PlaceAttribute attribute, int place) {
    MeteredDoubles column = numbers.get(attribute);
    int row = rows.rowOf(place);
    return column == null || row >= column.size() ? Double.NaN : column.get(row);
  }

  /** Whether any place has a number for it. */
  public boolean has(PlaceAttribute attribute) {
    return numbers.containsKey(attribute);
  }

  /** Hands over all places' numbers, with the given one for each place that has none. */
  public double[] drain(PlaceAttribute attribute, IntToDoubleFunction absent) {
    reading.meter.reserve(8L * rows.placeCount());
    double[] all = new double[rows.placeCount()];
    for (int place = 0; place < all.length; place++) {
      double value = number(attribute, place);
      all[place] = Double.isNaN(value) ? absent.applyAsDouble(place) : value;
    }
    numbers.remove(attribute);
    return all;
  }

  void zone(String name) {
    zones.padTo(rows.rowCount() - 1, -1);
    zones.add(zoneNames.intern(reading.checkedId(name, rows.content.pointer())));
  }

  public boolean hasZones() {
    return zones.size() > 0;
  }

  /** Each place's zone, with -1 for none; or null if no place has one. */
  public int @Nullable [] zones() {
    if (!hasZones()) {
      return null;
    }
    zones.padTo(rows.rowCount(), -1);
    reading.meter.reserve(4L * rows.placeCount());
    int[] all = new int[rows.placeCount()];
    for (int place = 0; place < all.length; place++) {
      all[place] = zones.get(rows.rowOf(place));
    }
    return all;
  }

  public List<String> zoneNames() {
    return zoneNames.toList();
  }

  /** A label is only shown, so one that is too long is cut and not refused. */
  void label(String text) {
    int end = (int) Math.min(text.length(), reading.limits.idLength().value());
    boolean inPair = end < text.length() && Character.isLowSurrogate(text.charAt(end));
    labels.set(rows.rowCount() - 1, text.substring(0, inPair ? end - 1 : end));
  }

  /** The place's label; empty if it has none. */
  String label(int place) {
    return labels.get(rows.rowOf(place));
  }

  @Nullable Ids labels() {
    return labels.size() == 0 ? null : pack(labels);
  }

  @Nullable List<Labels.KeptColumn> kept() {
    return kept.isEmpty()
        ? null
        : kept.stream()
            .map(column -> new Labels.KeptColumn(column.name, pack(column.texts), column.numeric))
            .toList();
  }

  private Ids pack(PackedTexts texts) {
    int[] remaining = rows.remaining();
    return (remaining == null ? texts : texts.select(remaining)).toIds(rows.placeCount());
  }
}
