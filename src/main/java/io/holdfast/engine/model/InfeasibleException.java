package io.holdfast.engine.model;

import java.util.OptionalInt;

/** No placement exists, or none was found. The message names the cause and how to mend it. */
public final class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean proven;
  private final String field;
  private final int point;

  private InfeasibleException(String message, boolean proven, String field, int point) {
    super(message);
    this.proven = proven;
    this.field = field;
    this.point = point;
  }

  /** Proven impossible, because this point cannot be served. */
  public static InfeasibleException atPoint(int point, String cause) {
    return new InfeasibleException(provenMessage(cause), true, "points", point);
  }

  /** Proven impossible; {@code field} is the request field to change first. */
  public static InfeasibleException proven(String field, String cause) {
    return new InfeasibleException(provenMessage(cause), true, field, -1);
  }

  /** The search ended with neither a placement nor a proof that there is none. */
  public static InfeasibleException notFound(String field, String cause) {
    String message = "No feasible placement was found in the time, though one may exist. ";
    return new InfeasibleException(message + cause, false, field, -1);
  }

  private static String provenMessage(String cause) {
    return "No feasible placement exists: this is proven. " + cause;
  }

  public boolean isProven() {
    return proven;
  }

  /** The top-level request field that is to blame, such as {@code minSeparation}. */
  public String field() {
    return field;
  }

  /** The point that cannot be served, if one is to blame. */
  public OptionalInt point() {
    return point < 0 ? OptionalInt.empty() : OptionalInt.of(point);
  }
}
