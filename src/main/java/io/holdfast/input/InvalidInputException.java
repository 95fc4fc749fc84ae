package io.holdfast.input;

import java.util.List;

/** The request cannot be used. The message says what is wrong, where, and how to mend it. */
public final class InvalidInputException extends RuntimeException {
  /** No more faults than this are listed. */
  public static final int MOST_ERRORS = 100;

  private static final long serialVersionUID = 1;

  /** Why a request is refused. */
  public enum Kind {
    /** It cannot be parsed, or has a repeated or unknown field. */
    MALFORMED(400),
    /** It is past a stated limit. */
    TOO_LARGE(413),
    /** It is in a format that is not read. */
    UNSUPPORTED(415),
    /** It was parsed, but its values cannot be used. */
    UNUSABLE(422);

    private final int status;

    Kind(int status) {
      this.status = status;
    }

    /** The HTTP status that answers it. */
    public int status() {
      return status;
    }
  }

  /**
   * One fault.
   *
   * @param pointer a JSON pointer to the field or row, which is empty for the whole request
   */
  public record Fault(String pointer, String detail) {}

  private final Kind kind;
  private final transient List<Fault> errors;

  public InvalidInputException(Kind kind, String pointer, String detail) {
    this(kind, List.of(new Fault(pointer, detail)));
  }

  /** A refusal for one or more faults, of which the message tells the first. */
  public InvalidInputException(Kind kind, List<Fault> errors) {
    super(summary(errors));
    this.kind = kind;
    this.errors = List.copyOf(errors.subList(0, Math.min(errors.size(), MOST_ERRORS)));
  }

  /** A refusal of a value that was parsed but cannot be used. */
  public static InvalidInputException unusable(String pointer, String detail) {
    return new InvalidInputException(Kind.UNUSABLE, pointer, detail);
  }

  /** A refusal of something that cannot be parsed. */
  public static InvalidInputException malformed(String pointer, String detail) {
    return new InvalidInputException(Kind.MALFORMED, pointer, detail);
  }

  private static String summary(List<Fault> errors) {
    Fault first = errors.get(0);
    String text =
        first.pointer().isEmpty() ? first.detail() : first.pointer() + ": " + first.detail();
    if (errors.size() >= MOST_ERRORS) {
      return text + " The first " + MOST_ERRORS + " faults are listed in 'errors'.";
    }
    return errors.size() == 1
        ? text
        : text + " All " + errors.size() + " faults are listed in 'errors'.";
  }

  public Kind kind() {
    return kind;
  }

  /** From 1 to {@link #MOST_ERRORS} faults, in the order in which they were found. */
  public List<Fault> errors() {
    return errors;
  }
}
