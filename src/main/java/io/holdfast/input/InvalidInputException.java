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

  /** The word by which a program tells one refusal from another. No release changes one. */
  public enum Code {
    /** The request cannot be parsed, or its values cannot be used. */
    INVALID_INPUT("invalid-input"),
    /** It is proven that no placement meets the request. */
    INFEASIBLE("infeasible"),
    /** The search found no placement, though one may exist. */
    NONE_FOUND("none-found"),
    TOO_LARGE("too-large"),
    UNSUPPORTED_FORMAT("unsupported-format");

    private final String word;

    Code(String word) {
      this.word = word;
    }

    public String word() {
      return word;
    }

    private static Code of(Kind kind) {
      return switch (kind) {
        case MALFORMED, UNUSABLE -> INVALID_INPUT;
        case TOO_LARGE -> TOO_LARGE;
        case UNSUPPORTED -> UNSUPPORTED_FORMAT;
      };
    }
  }

  /**
   * One fault.
   *
   * @param pointer a JSON pointer to the field or row, which is empty for the whole request
   */
  public record Fault(String pointer, String detail) {}

  private final Kind kind;
  private final Code code;
  private final transient List<Fault> errors;

  public InvalidInputException(Kind kind, String pointer, String detail) {
    this(kind, List.of(new Fault(pointer, detail)));
  }

  /** A refusal for one or more faults, of which the message tells the first. */
  public InvalidInputException(Kind kind, List<Fault> errors) {
    this(kind, Code.of(kind), errors);
  }

  private InvalidInputException(Kind kind, Code code, List<Fault> errors) {
    super(summary(errors));
    this.kind = kind;
    this.code = code;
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

  /** A refusal of a sound request that is proven to have no placement. */
  public static InvalidInputException infeasible(String pointer, String detail) {
    return new InvalidInputException(
        Kind.UNUSABLE, Code.INFEASIBLE, List.of(new Fault(pointer, detail)));
  }

  /** A refusal of a sound request for which the search found no placement. */
  public static InvalidInputException noneFound(String pointer, String detail) {
    return new InvalidInputException(
        Kind.UNUSABLE, Code.NONE_FOUND, List.of(new Fault(pointer, detail)));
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

  public Code code() {
    return code;
  }

  /** From 1 to {@link #MOST_ERRORS} faults, in the order in which they were found. */
  public List<Fault> errors() {
    return errors;
  }
}
