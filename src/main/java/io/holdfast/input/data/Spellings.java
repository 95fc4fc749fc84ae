package io.holdfast.input.data;

import io.holdfast.input.MemoryMeter;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds ids that other programs have respelt: 2 as 2.0, 100000 as 1e+05, 01067 as 1067, and, in R's
 * headers, 101 as X101 and New York as New.York. A spelling that fits two ids finds neither.
 */
public final class Spellings {
  private static final Pattern NUMBER =
      Pattern.compile("X?(\\d{1,30}(\\.\\d{0,30})?([eE]\\+?\\d\\d?)?)");
  private static final Pattern R_PREFIX = Pattern.compile("^X(?=\\d)");
  private static final Pattern SIGN = Pattern.compile("[^\\p{L}\\p{N}\\p{M}]");

  private final IdTable ids;
  private final MemoryMeter meter;
  private final MeteredInts owners;
  private final BitSet shared = new BitSet();

  /** Made when an id is first missed. */
  private @Nullable IdTable looseIds;

  public Spellings(IdTable ids, MemoryMeter meter) {
    this.ids = ids;
    this.meter = meter;
    owners = new MeteredInts(meter);
  }

  /** A label without the differences of case and of composed accents. */
  public static String fold(String label) {
    return Wording.lower(Normalizer.normalize(label, Normalizer.Form.NFC));
  }

  /** What all spellings of a label have in common. */
  public static String loose(String label) {
    String plain = NumberText.ascii(label);
    Matcher number = NUMBER.matcher(plain);
    return number.matches()
        ? new BigDecimal(number.group(1)).stripTrailingZeros().toPlainString()
        : "'" + SIGN.matcher(fold(R_PREFIX.matcher(plain).replaceFirst(""))).replaceAll(".");
  }

  /** The number of the id in any spelling, or -1. */
  public int indexOf(String id) {
    int exact = ids.indexOf(id);
    if (exact >= 0) {
      return exact;
    }
    int found = looseIds().indexOf(loose(id));
    return found < 0 || shared.get(found) ? -1 : owners.get(found);
  }

  public boolean contains(String id) {
    return indexOf(id) >= 0;
  }

  /**
   * Each place's number among these ids, or -1. No two places get the same, and an exact spelling
   * comes first. A warning tells of any other.
   */
  public int[] find(PlaceList places, Reading reading) {
    reading.meter.reserve(4L * places.count());
    int[] found = new int[places.count()];
    Arrays.setAll(found, place -> ids.indexOf(places.idOf(place)));
    var taken = new BitSet();
    Arrays.stream(found).filter(index -> index >= 0).forEach(taken::set);
    boolean warned = false;
    for (int place = 0; place < found.length; place++) {
      int index = found[place] < 0 ? indexOf(places.idOf(place)) : -1;
      if (index >= 0 && !taken.get(index)) {
        taken.set(index);
        found[place] = index;
        if (!warned) {
          warned = true;
          reading.warn(
              "labels-respelt",
              "Some ids of the %s are spelt otherwise in the distances, such as %s as %s. They were taken to be the same place."
                  .formatted(
                      places.content.key(),
                      Wording.quote(places.idOf(place)),
                      Wording.quote(ids.get(index))));
        }
      }
    }
    return found;
  }

  private IdTable looseIds() {
    if (looseIds == null) {
      looseIds = new IdTable(meter);
      for (int index = 0; index < ids.size(); index++) {
        int loose = looseIds.intern(loose(ids.get(index)));
        if (loose == owners.size()) {
          owners.add(index);
        } else {
          shared.set(loose);
        }
      }
    }
    return looseIds;
  }
}
