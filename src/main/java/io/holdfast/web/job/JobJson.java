package io.holdfast.web.job;

import io.holdfast.jobs.store.Job;
import io.holdfast.jobs.store.Standing;
import io.holdfast.web.errors.Problems;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A job as callers see it. */
public final class JobJson {
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  private JobJson() {}

  public static ObjectNode of(Job job) {
    ObjectNode json = JsonMapper.shared().createObjectNode();
    json.put("id", job.id());
    json.put("problem", job.question().route().substring(1).replace('/', '-'));
    json.put("status", name(job.status()));
    Standing standing = job.standing();
    json.putObject("progress")
        .put("phase", standing.phase())
        .put("cost", standing.cost())
        .put("lowerBound", standing.lowerBound())
        .put("gap", standing.gap());
    putTime(json, "createdAt", job.createdAt());
    putTime(json, "startedAt", job.startedAt());
    putTime(json, "finishedAt", job.finishedAt());
    putTime(json, "expiresAt", job.expiresAt());
    json.put("attempts", job.attempts()).put("stopRequested", job.stopRequested());
    if (job.failure() != null) {
      json.set("error", Problems.describe(job.failure()));
    }
    return json;
  }

  static String name(Job.Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  /** Answers with JSON whatever Accept says, which may be meant for the job's result. */
  public static void send(JsonNode json, HttpServletResponse response) throws IOException {
    byte[] body = JsonMapper.shared().writeValueAsBytes(json);
    response.setContentType(MediaType.APPLICATION_JSON_VALUE);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }

  /** Always with three decimals, so that times sort as text. */
  public static void putTime(ObjectNode json, String name, @Nullable Instant time) {
    if (time != null) {
      json.put(name, TIME.format(time));
    }
  }
}
