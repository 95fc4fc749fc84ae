package io.holdfast.web.job;

import io.holdfast.jobs.Jobs;
import io.holdfast.jobs.admission.Gate;
import io.holdfast.jobs.admission.Limits;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.store.Job;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Feeds all event streams from one thread, with one query a round for all their jobs. */
@Component
final class EventStreams implements SmartLifecycle {
  private static final Logger log = LoggerFactory.getLogger(EventStreams.class);
  private static final long ROUND_MILLIS = 100;

  private final Jobs jobs;
  private final Gate gate;
  private final Set<EventStream> streams = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("events-"));
  private volatile boolean running;

  EventStreams(Jobs jobs, Limits limits) {
    this.jobs = jobs;
    gate = new Gate(limits.eventStreams(), "event streams");
  }

  /** Sends the job's progress at once, and follows it until it ends. */
  void open(Job job, HttpServletRequest request, HttpServletResponse response) throws IOException {
    if (job.hasEnded() && request.getHeader("Last-Event-ID") != null) {
      // A browser reconnects whenever a stream ends, until it is told this.
      response.setStatus(HttpStatus.NO_CONTENT.value());
      return;
    }
    if (job.hasEnded() || request.getMethod().equals("HEAD")) {
      begin(job, response);
      response.getOutputStream().write(EventStream.event(job));
      return;
    }
    gate.enter(job.caller());
    try {
      begin(job, response);
      response.flushBuffer();
      AsyncContext context = request.startAsync();
      context.setTimeout(0);
      var stream = new EventStream(context, job);
      context.addListener(stream);
      context.getResponse().getOutputStream().setWriteListener(stream);
      streams.add(stream);
    } catch (IOException | RuntimeException e) {
      gate.leave(job.caller());
      throw e;
    }
    if (timer.isShutdown()) {
      streams.forEach(EventStream::close);
    }
  }

  @Override
  public void start() {
    running = true;
    var unused = timer.scheduleWithFixedDelay(this::round, 0, ROUND_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Ends the streams, for which a graceful shutdown would otherwise wait. */
  @Override
  public void stop() {
    running = false;
    timer.shutdown();
    streams.forEach(EventStream::close);
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  private static void begin(Job job, HttpServletResponse response) throws IOException {
    response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
    // Asks nginx to pass each event on at once.
    response.setHeader("X-Accel-Buffering", "no");
    response.getOutputStream().write(EventStream.event("progress", job));
  }

  private void round() {
    try {
      for (EventStream stream : List.copyOf(streams)) {
        if (stream.isClosed()) {
          streams.remove(stream);
          gate.leave(stream.caller());
        }
      }
      if (!streams.isEmpty()) {
        update(List.copyOf(streams));
      }
    } catch (RuntimeException | Error e) {
      log.error("A round of events failed", e);
    }
  }

  private void update(List<EventStream> open) {
    try {
      Map<String, Job> now =
          jobs.refresh(open.stream().map(EventStream::jobId).collect(Collectors.toSet())).stream()
              .collect(Collectors.toMap(Job::id, job -> job));
      open.forEach(stream -> stream.update(now.get(stream.jobId())));
    } catch (Refusal databaseDown) {
      open.forEach(EventStream::keepAlive);
    }
  }
}
