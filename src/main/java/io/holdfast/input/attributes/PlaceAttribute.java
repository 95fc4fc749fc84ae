package io.holdfast.input.attributes;

import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a place may have beside its position. The readers of JSON, GeoJSON and tables share it. */
public enum PlaceAttribute {
  ID("id", Field.ID_COLUMN, null, Type.TEXT),
  LABEL("label", Field.LABEL_COLUMN, null, Type.TEXT),
  ZONE("zone", Field.ZONE_COLUMN, DataKind.SITES, Type.TEXT),
  WEIGHT("weight", Field.WEIGHT_COLUMN, DataKind.POINTS, Type.NUMBER),
  L("l", Field.L_COLUMN, DataKind.POINTS, Type.NUMBER),
  DEMAND("demand", Field.DEMAND, DataKind.POINTS, Type.ON_REQUEST),
  CAPACITY("capacity", Field.CAPACITY, DataKind.SITES, Type.ON_REQUEST),
  OPENING_COST("openingCost", Field.OPENING_COST, DataKind.SITES, Type.ON_REQUEST);

  private enum Type {
    TEXT,
    NUMBER,
    /** A number that counts only if the request names it. Its field may give one for all. */
    ON_REQUEST
  }

  private final String key;
  private final Field field;
  private final @Nullable DataKind holder;
  private final Type type;

  PlaceAttribute(String key, Field field, @Nullable DataKind holder, Type type) {
    this.key = key;
    this.field = field;
    this.holder = holder;
    this.type = type;
  }

  /** Those that a list of points or sites can have. Without sites, the points have them all. */
  public static List<PlaceAttribute> of(DataKind list, boolean hasSites) {
    return Arrays.stream(values())
        .filter(
            attribute ->
                attribute.holder == null
                    || attribute.holder == list
                    || (list == DataKind.POINTS && !hasSites))
        .toList();
  }

  /** The usual name of its member or column. */
  public String key() {
    return key;
  }

  /** The request's field that names its member or column. */
  public Field field() {
    return field;
  }

  public boolean isText() {
    return type == Type.TEXT;
  }

  /** Whether it counts only if the request names it. */
  public boolean isOnRequest() {
    return type == Type.ON_REQUEST;
  }

  /** The member or column that the request names, or null. This does not count as using a field. */
  public @Nullable String namedIn(Fields fields) {
    return isOnRequest() && fields.isNumber(field) ? null : fields.peek(field);
  }

  /** Whether a name is its usual one, but for case, spaces and signs between the words. */
  public boolean isSpeltAs(String name) {
    return LabelNames.letters(name).equalsIgnoreCase(key);
  }

  /** What is wrong with a number for it, or null. */
  public @Nullable String fault(double value) {
    if (this == L) {
      return value >= 1 && value <= Integer.MAX_VALUE && value == Math.rint(value)
          ? null
          : "A point's 'l' must be a whole number from 1 to k, but is %s."
              .formatted(Wording.number(value));
    }
    return Reading.isAmount(value)
        ? null
        : Reading.amountFault(this == OPENING_COST ? "opening cost" : key, value);
  }
}
