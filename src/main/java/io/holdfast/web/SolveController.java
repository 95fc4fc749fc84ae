package io.holdfast.web;

import io.holdfast.input.Question;
import io.holdfast.jobs.LeasedAnswer;
import io.holdfast.jobs.SynchronousRuns;
import io.holdfast.jobs.admission.Gate;
import io.holdfast.jobs.admission.Limits;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.output.ResultFormat;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.HandlerMapping;

/** The routes that take input. */
@Controller
final class SolveController {
  private final Bodies bodies;
  private final Replies replies;
  private final SynchronousRuns runs;
  private final Gate openRequests;

  SolveController(Bodies bodies, Replies replies, SynchronousRuns runs, Limits limits) {
    this.bodies = bodies;
    this.replies = replies;
    this.runs = runs;
    this.openRequests = new Gate(limits.openRequests(), "requests");
  }

  @PostMapping({"/ftc", "/ftm", "/ftc/curve", "/ftm/curve", "/evaluate"})
  void solve(HttpServletRequest request, HttpServletResponse response)
      throws IOException, InterruptedException {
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

  private static Question question(HttpServletRequest request) {
    String pattern = (String) request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
    String route = pattern.replace("/jobs", "");
    return Arrays.stream(Question.values())
        .filter(question -> question.route().equals(route))
        .findFirst()
        .orElseThrow();
  }
}
