package io.holdfast.web;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Labels;
import io.holdfast.input.Question;
import io.holdfast.jobs.JobIntake;
import io.holdfast.jobs.Leased;
import io.holdfast.jobs.SynchronousRuns;
import io.holdfast.jobs.admission.Gate;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.store.IdempotencyKeys;
import io.holdfast.jobs.store.Job;
import io.holdfast.jobs.store.Submission;
import io.holdfast.jobs.store.format.Answer;
import io.holdfast.output.ResultFormat;
import io.holdfast.web.callback.AllowedAddresses;
import io.holdfast.web.job.JobJson;
import io.holdfast.web.transport.Bodies;
import io.holdfast.web.transport.Callers;
import io.holdfast.web.transport.Connection;
import io.holdfast.web.transport.Query;
import io.holdfast.web.transport.Replies;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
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
  private final AllowedAddresses callbacks;
  private final Gate openRequests;

  SolveController(
      Bodies bodies,
      Replies replies,
      SynchronousRuns runs,
      JobIntake intake,
      AllowedAddresses callbacks,
      Gate openRequests) {
    this.bodies = bodies;
    this.replies = replies;
    this.runs = runs;
    this.intake = intake;
    this.callbacks = callbacks;
    this.openRequests = openRequests;
  }

  @PostMapping({"/ftc", "/ftm", "/ftc/curve", "/ftm/curve", "/evaluate"})
  void solve(HttpServletRequest request, HttpServletResponse response)
      throws IOException, InterruptedException {
    if (prefersJob(request)) {
      Job job = accept(request);
      response.setHeader("Preference-Applied", "respond-async");
      acknowledge(job, request, response);
      return;
    }
    String caller = Callers.of(request);
    ResultFormat format = Replies.negotiate(request);
    refuseCallback(request);
    bodies.check(request);
    runs.checkRoom(caller, request.getContentLengthLong());
    openRequests.enter(caller);
    try (Upload upload = bodies.receive(question(request), request);
        Leased<Answer> result = runs.solve(caller, upload, Connection.of(request)::isClosed)) {
      replies.write(result.value(), format, request, response);
    } finally {
      openRequests.leave(caller);
    }
  }

  @PostMapping({"/ftc/check", "/ftm/check"})
  void check(HttpServletRequest request, HttpServletResponse response)
      throws IOException, InterruptedException {
    String caller = Callers.of(request);
    ResultFormat format = Replies.negotiate(request);
    // Only a job can have a callback, so such a request is checked as one.
    boolean asJob = callbacks.callbackIn(Query.of(request)) != null || prefersJob(request);
    bodies.check(request);
    runs.checkRoom(caller, request.getContentLengthLong());
    openRequests.enter(caller);
    try (Upload upload = bodies.receive(question(request), request);
        Leased<Labels> read = runs.check(caller, upload, asJob, Connection.of(request)::isClosed)) {
      replies.writeCheck(read.value(), format, request, response);
    } finally {
      openRequests.leave(caller);
    }
  }

  @PostMapping({"/ftc/jobs", "/ftm/jobs", "/ftc/curve/jobs", "/ftm/curve/jobs", "/evaluate/jobs"})
  void submit(HttpServletRequest request, HttpServletResponse response) throws IOException {
    acknowledge(accept(request), request, response);
  }

  private Job accept(HttpServletRequest request) {
    String caller = Callers.of(request);
    String key = request.getHeader("Idempotency-Key");
    URI callback = callbacks.callbackIn(Query.of(request));
    bodies.check(request);
    if (key == null) {
      // With a key it may be a repeat, which needs no room.
      intake.checkRoom(caller);
    } else {
      IdempotencyKeys.check(key);
    }
    openRequests.enter(caller);
    try (Upload upload = bodies.receive(question(request), request)) {
      return intake.submit(new Submission(caller, upload, key, callback));
    } finally {
      openRequests.leave(caller);
    }
  }

  private static boolean prefersJob(HttpServletRequest request) {
    return Collections.list(request.getHeaders("Prefer")).stream()
        .anyMatch(RESPOND_ASYNC.asPredicate());
  }

  private static void refuseCallback(HttpServletRequest request) {
    if (Query.of(request).containsKey(Upload.CALLBACK)) {
      throw InvalidInputException.malformed(
          "/" + Upload.CALLBACK,
          "Only a job has a callback. POST to %s/jobs, or send the header 'Prefer: respond-async'."
              .formatted(question(request).route()));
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
    String route = pattern.replaceFirst("/(jobs|check)$", "");
    return Arrays.stream(Question.values())
        .filter(question -> question.route().equals(route))
        .findFirst()
        .orElseThrow();
  }
}
