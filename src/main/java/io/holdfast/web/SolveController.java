package io.holdfast.web;

import io.holdfast.input.Question;
import io.holdfast.jobs.JobIntake;
import io.holdfast.jobs.LeasedAnswer;
import io.holdfast.jobs.SynchronousRuns;
import io.holdfast.jobs.admission.Gate;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.store.IdempotencyKeys;
import io.holdfast.jobs.store.Job;
import io.holdfast.output.ResultFormat;
import io.holdfast.web.job.JobJson;
import io.holdfast.web.transport.Bodies;
import io.holdfast.web.transport.Callers;
import io.holdfast.web.transport.Connection;
import io.holdfast.web.transport.Replies;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.HandlerMapping;

/** The routes that take input. */
@Controller
final class SolveController {
  private static final Pattern RESPOND_ASYNC =
      Pattern.compile("(?:^|,)\\s*respond-async\\s*(?:$|[,;])", Pattern.CASE_INSENSITIVE);

  private final Bodies bodies;
  private final Replies replies;
  private final SynchronousRuns runs;
  private final JobIntake intake;
  private final Gate openRequests;

  SolveController(
      Bodies bodies, Replies replies, SynchronousRuns runs, JobIntake intake, Gate openRequests) {
    this.bodies = bodies;
    this.replies = replies;
    this.runs = runs;
    this.intake = intake;
    this.openRequests = openRequests;
  }

  @PostMapping({"/ftc", "/ftm", "/ftc/curve", "/ftm/curve", "/evaluate"})
  void solve(HttpServletRequest request, HttpServletResponse response)
      throws IOException, InterruptedException {
    if (Collections.list(request.getHeaders("Prefer")).stream()
        .anyMatch(RESPOND_ASYNC.asPredicate())) {
      Job job = accept(request);
      response.setHeader("Preference-Applied", "respond-async");
      acknowledge(job, request, response);
      return;
    }
    String caller = Callers.of(request);
    ResultFormat format = Replies.negotiate(request);
    bodies.check(request);
    runs.checkRoom(caller, request.getContentLengthLong());
    openRequests.enter(caller);
    try (Upload upload = bodies.receive(question(request), request);
        LeasedAnswer result = runs.solve(caller, upload, Connection.of(request)::isClosed)) {
      replies.write(result.answer(), format, request, response);
    } finally {
      openRequests.leave(caller);
    }
  }

  @PostMapping({"/ftc/jobs", "/ftm/jobs", "/ftc/curve/jobs", "/ftm/curve/jobs", "/evaluate/jobs"})
  void submit(HttpServletRequest request, HttpServletResponse response)
      throws IOException, InterruptedException {
    acknowledge(accept(request), request, response);
  }

  private Job accept(HttpServletRequest request) throws InterruptedException {
    String caller = Callers.of(request);
    String key = request.getHeader("Idempotency-Key");
    bodies.check(request);
    if (key == null) {
      // With a key it may be a repeat, which needs no room.
      intake.checkRoom(caller);
    } else {
      IdempotencyKeys.check(key);
    }
    openRequests.enter(caller);
    try (Upload upload = bodies.receive(question(request), request)) {
      return intake.submit(caller, upload, key);
    } finally {
      openRequests.leave(caller);
    }
  }

  private static void acknowledge(Job job, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setStatus(HttpStatus.ACCEPTED.value());
    response.setHeader(HttpHeaders.LOCATION, request.getContextPath() + "/jobs/" + job.id());
    JobJson.send(JobJson.of(job), response);
  }

  private static Question question(HttpServletRequest request) {
    String pattern = (String) request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
    String route = pattern.replace("/jobs", "");
    return Arrays.stream(Question.values())
        .filter(question -> question.route().equals(route))
        .findFirst()
        .orElseThrow();
  }
}
