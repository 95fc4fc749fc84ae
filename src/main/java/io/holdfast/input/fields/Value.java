package io.holdfast.input.fields;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field's value as it was given. */
public sealed interface Value {
  /** How a message calls this value. */
  String describe();

  /** Its number, or null if it is none. */
  default @Nullable BigDecimal number() {
    return null;
  }

  /** Its text, or null if it is none. */
  default @Nullable String text() {
    return null;
  }

  /** A query parameter or form field, whose text may stand for any type. */
  record Parameter(String given) implements Value {
    @Override
    public String describe() {
      return Wording.quote(given);
    }

    @Override
    public @Nullable BigDecimal number() {
      try {
        return given.length() > 100 ? null : new BigDecimal(given.strip());
      } catch (NumberFormatException e) {
        return null;
      }
    }

    @Override
    public String text() {
      return given;
    }
  }

  record Quoted(String given) implements Value {
    @Override
    public String describe() {
      return "the text " + Wording.quote(given);
    }

    @Override
    public String text() {
      return given;
    }
  }

  record Numeric(BigDecimal given) implements Value {
    @Override
    public String describe() {
      return Wording.shorten(given.toString());
    }

    @Override
    public BigDecimal number() {
      return given;
    }
  }

  /** JSON's true, false and null. */
  enum Literal implements Value {
    TRUE,
    FALSE,
    NULL;

    @Override
    public String describe() {
      return Wording.lower(name());
    }
  }

  record Items(List<Value> items) implements Value {
    @Override
    public String describe() {
      return "a list";
    }
  }

  record Members(Map<String, Value> members) implements Value {
    @Override
    public String describe() {
      return "an object";
    }
  }

  /**
   * A list of sites for each point, packed.
   *
   * @param sites a site's index, or else the complement of its id's place among {@code ids}
   * @param ends where each list ends among the sites
   */
  record SiteLists(int[] sites, int[] ends, List<String> ids) implements Value {
    @Override
    public String describe() {
      return "a list";
    }
  }

  /** The digits of a whole number, as an id; null for a fraction or an absurd exponent. */
  static @Nullable String digits(BigDecimal number) {
    if (Math.abs((long) number.scale()) > 1000) {
      return null;
    }
    BigDecimal plain = number.stripTrailingZeros();
    return plain.scale() <= 0 ? plain.toPlainString() : null;
  }
}
