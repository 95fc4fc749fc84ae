package io.holdfast.input.fields;

/** What a trip is measured in, where a file offers both. */
public enum Measure {
  TIME,
  DISTANCE;

  /** Picks the measure that the caller asked for, else the only one on offer, else time. */
  public static Measure choose(
      boolean hasTime, boolean hasDistance, DataKind content, Reading reading) {
    Measure asked = reading.fields.choice(Field.MEASURE, values());
    if (asked != null && !(asked == TIME ? hasTime : hasDistance)) {
      throw reading.fatal(
          Field.MEASURE.pointer(),
          "There is no %1$s in '%2$s'. Leave 'measure' out, or send data that has the %1$s."
              .formatted(Fields.spelling(asked), content.key()));
    }
    if (asked == null && hasTime && hasDistance) {
      reading.warn(
          "measure-assumed",
          "Both times and distances are given, and the times were used. Give measure=distance for the distances.");
    }
    return asked != null ? asked : hasTime ? TIME : DISTANCE;
  }
}
