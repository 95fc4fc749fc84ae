package io.holdfast.web.callback;

import io.holdfast.jobs.Jobs;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.store.Callback;
import io.holdfast.jobs.store.CallbackQueue;
import io.holdfast.web.job.JobJson;
import io.holdfast.web.transport.Callers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Tells a caller what became of a job's callback. */
@Controller
final class CallbackController {
  private final Jobs jobs;
  private final CallbackQueue queue;

  CallbackController(Jobs jobs, CallbackQueue queue) {
    this.jobs = jobs;
    this.queue = queue;
  }

  @GetMapping("/jobs/{id}/callback")
  void get(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Callback callback =
        queue
            .find(jobs.get(Callers.of(request), id).id())
            .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND, "The job has no callback."));
    ObjectNode json = JsonMapper.shared().createObjectNode();
    json.put("address", callback.address().toString());
    json.put("status", callback.status().name().toLowerCase(Locale.ROOT));
    json.put("attempts", callback.attempts());
    JobJson.putTime(json, "nextAttemptAt", callback.dueAt());
    if (callback.lastError() != null) {
      json.put("lastError", callback.lastError());
    }
    JobJson.send(json, response);
  }
}
