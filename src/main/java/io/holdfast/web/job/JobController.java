package io.holdfast.web.job;

import io.holdfast.jobs.JobResults;
import io.holdfast.jobs.Jobs;
import io.holdfast.jobs.Leased;
import io.holdfast.jobs.admission.Gate;
import io.holdfast.jobs.store.Failure;
import io.holdfast.jobs.store.Job;
import io.holdfast.jobs.store.format.Answer;
import io.holdfast.output.ResultFormat;
import io.holdfast.web.errors.Problems;
import io.holdfast.web.transport.Callers;
import io.holdfast.web.transport.Query;
import io.holdfast.web.transport.Replies;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The routes of stored jobs. */
@Controller
final class JobController {
  private final Jobs jobs;
  private final JobResults results;
  private final Replies replies;
  private final EventStreams events;
  private final Gate openRequests;

  JobController(
      Jobs jobs, JobResults results, Replies replies, EventStreams events, Gate openRequests) {
    this.jobs = jobs;
    this.results = results;
    this.replies = replies;
    this.events = events;
    this.openRequests = openRequests;
  }

  @GetMapping("/jobs")
  void list(HttpServletRequest request, HttpServletResponse response) throws IOException {
    PageQuery query = PageQuery.of(Query.of(request));
    int limit = query.limit();
    List<Job> found = jobs.list(Callers.of(request), query.status(), query.cursor(), limit + 1);
    ObjectNode page = JsonMapper.shared().createObjectNode();
    page.putArray("jobs").addAll(found.stream().limit(limit).map(JobJson::of).toList());
    if (found.size() > limit) {
      page.put("next", Long.toString(found.get(limit - 1).serial()));
    }
    JobJson.send(page, response);
  }

  @GetMapping("/jobs/{id}")
  void get(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    JobJson.send(JobJson.of(jobs.get(Callers.of(request), id)), response);
  }

  @GetMapping("/jobs/{id}/result")
  void result(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
      throws IOException, InterruptedException {
    answer(jobs.get(Callers.of(request), id), false, request, response);
  }

  @GetMapping("/jobs/{id}/best")
  void best(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
      throws IOException, InterruptedException {
    answer(jobs.get(Callers.of(request), id), true, request, response);
  }

  @GetMapping("/jobs/{id}/events")
  void events(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    events.open(jobs.get(Callers.of(request), id), request, response);
  }

  @PostMapping("/jobs/{id}/stop")
  void stop(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    JobJson.send(JobJson.of(jobs.stop(jobs.get(Callers.of(request), id))), response);
  }

  @DeleteMapping("/jobs/{id}")
  void delete(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) {
    jobs.delete(jobs.get(Callers.of(request), id));
    response.setStatus(HttpStatus.NO_CONTENT.value());
  }

  private void answer(
      Job job, boolean soFar, HttpServletRequest request, HttpServletResponse response)
      throws IOException, InterruptedException {
    Failure failure = job.failure();
    if (failure != null && failure.status() < 500) {
      Problems.write(request, response, failure);
      return;
    }
    ResultFormat format = Replies.negotiate(request);
    openRequests.enter(job.caller());
    try (Leased<Answer> result = soFar ? results.best(job) : results.result(job)) {
      replies.write(result.value(), format, request, response);
    } finally {
      openRequests.leave(job.caller());
    }
  }
}
