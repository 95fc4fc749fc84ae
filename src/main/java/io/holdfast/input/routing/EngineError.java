package io.holdfast.input.routing;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.fields.Reading;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** What a routing engine says in place of a matrix. */
final class EngineError {
  /** The members in which engines report, at the top of the reply or within {@code error}. */
  static final Set<String> MEMBERS =
      Set.of(
          "code", "status", "message", "error_message", "error", "error_code", "error_description");

  private static final int MOST_REMARKS = 6;
  private static final int LONGEST_REMARK = 300;

  private final Set<String> remarks = new LinkedHashSet<>();

  /** Takes the value of one of those members. */
  void read(JsonCursor in) {
    if (in.isObject()) {
      for (String name = in.nextMember(); name != null; name = in.nextMember()) {
        if (MEMBERS.contains(name)) {
          read(in);
        } else {
          in.skip();
        }
      }
      return;
    }
    String remark = in.id();
    in.skip();
    if (remark != null && !remark.isBlank() && remarks.size() < MOST_REMARKS) {
      remarks.add(
          remark
              .substring(0, Math.min(remark.length(), LONGEST_REMARK))
              .replaceAll("[\\p{Cc}\\p{Cs}]", " "));
    }
  }

  boolean isEmpty() {
    return remarks.isEmpty();
  }

  String words() {
    return remarks.stream().collect(Collectors.joining("', '", "'", "'"));
  }

  InvalidInputException refusal(Reading reading) {
    return reading.fatal(
        "/matrix",
        isEmpty()
            ? "The matrix must be a list of rows, or a routing engine's reply with 'durations', 'times', 'distances', 'sources_to_targets' or 'rows'."
            : "This is a routing engine's reply without a matrix. It says: %s. Mend the request to that engine, and send its new reply."
                .formatted(words()));
  }
}
