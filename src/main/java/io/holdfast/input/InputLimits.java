package io.holdfast.input;

/**
 * The most that one request may hold.
 *
 * @param nesting the depth of JSON arrays and objects
 * @param points the number of points; also that of sites, and of a network's nodes
 * @param matrixCells the cells of a matrix; also the edges of a network
 * @param resultCells points times l
 * @param curveSteps the values of k in a curve
 * @param idLength the characters of an id or a zone's name
 * @param timeLimit in seconds
 * @param timeLimitHint a sentence on what to do about a longer time limit; may be empty
 */
public record InputLimits(
    Limit nesting,
    Limit points,
    Limit dimensions,
    Limit matrixCells,
    Limit resultCells,
    Limit curveSteps,
    Limit idLength,
    Limit timeLimit,
    String timeLimitHint) {

  /** Limits for a heap of a few gigabytes. */
  public static InputLimits defaults() {
    return new InputLimits(
        new Limit(64, "holdfast.limits.nesting"),
        new Limit(10_000_000, "holdfast.limits.points"),
        new Limit(4096, "holdfast.limits.dimensions"),
        new Limit(100_000_000, "holdfast.limits.matrix-cells"),
        new Limit(100_000_000, "holdfast.limits.result-cells"),
        new Limit(200, "holdfast.limits.curve-steps"),
        new Limit(256, "holdfast.limits.id-length"),
        new Limit(86_400, "holdfast.limits.time-limit"),
        "");
  }

  /** The same limits with another time limit. */
  public InputLimits withTimeLimit(Limit seconds, String hint) {
    return new InputLimits(
        nesting, points, dimensions, matrixCells, resultCells, curveSteps, idLength, seconds, hint);
  }

  /** The largest allowed value, and the setting that changes it. */
  public record Limit(long value, String setting) {
    /** Refuses a count of {@code what}, a plural noun, that is past this limit. */
    public void check(long count, String pointer, String what) {
      if (count > value) {
        throw exceeded(pointer, what);
      }
    }

    /** The refusal of too many of {@code what}. */
    public InvalidInputException exceeded(String pointer, String what) {
      return new InvalidInputException(
          InvalidInputException.Kind.TOO_LARGE,
          pointer,
          "There are more than %d %s, which is the limit. Send less, or raise the setting %s."
              .formatted(value, what, setting));
    }
  }
}
