package io.holdfast.web.job;

import io.holdfast.input.InvalidInputException;
import io.holdfast.jobs.store.Job;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which page of a caller's jobs is asked for. */
record PageQuery(int limit, long cursor, Job.@Nullable Status status) {
  private static final int USUAL_LIMIT = 50;
  private static final int LARGEST_LIMIT = 200;

  static PageQuery of(Map<String, List<String>> parameters) {
    parameters.forEach(
        (name, values) -> {
          if (!Set.of("limit", "cursor", "status").contains(name) || values.size() > 1) {
            throw refuse(name, "Give only 'limit', 'cursor' and 'status', and each at most once.");
          }
        });
    List<String> limit = parameters.get("limit");
    List<String> cursor = parameters.get("cursor");
    List<String> status = parameters.get("status");
    return new PageQuery(
        limit == null ? USUAL_LIMIT : limit(limit.get(0)),
        cursor == null ? Long.MAX_VALUE : cursor(cursor.get(0)),
        status == null ? null : status(status.get(0)));
  }

  private static int limit(String text) {
    int limit = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (limit < 1 || limit > LARGEST_LIMIT) {
      throw refuse("limit", "Give a whole number from 1 to " + LARGEST_LIMIT + ".");
    }
    return limit;
  }

  private static long cursor(String text) {
    if (!text.matches("[0-9]{1,18}")) {
      throw refuse("cursor", "Give the 'next' of the page before, or nothing for the first page.");
    }
    return Long.parseLong(text);
  }

  private static Job.Status status(String text) {
    return Arrays.stream(Job.Status.values())
        .filter(status -> JobJson.name(status).equals(text))
        .findFirst()
        .orElseThrow(() -> refuse("status", "Give queued, running, succeeded or failed."));
  }

  private static InvalidInputException refuse(String name, String detail) {
    return InvalidInputException.malformed(
        "/" + name.replace("~", "~0").replace("/", "~1"), detail);
  }
}
