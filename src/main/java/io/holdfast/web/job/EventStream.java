package io.holdfast.web.job;

import io.holdfast.jobs.store.Job;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One client's server-sent events. It holds no thread and never blocks: a client that is not
 * reading misses progress, and is dropped if that lasts.
 */
final class EventStream implements AsyncListener, WriteListener {
  /** Also how a client that has gone is noticed. */
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(5);

  private static final Duration LONGEST_STALL = Duration.ofSeconds(30);

  private final AsyncContext context;
  private final ServletOutputStream out;
  private final String jobId;
  private Job sent;
  private long lastWrite = System.nanoTime();
  private boolean writable;
  private boolean closed;

  /** The client has been sent the job as it is given here. */
  EventStream(AsyncContext context, Job sent) throws IOException {
    this.context = context;
    this.sent = sent;
    jobId = sent.id();
    out = context.getResponse().getOutputStream();
  }

  /** The event that tells of the job as it is. */
  static byte[] event(Job job) {
    // Only the last event has an id, so a client that sends any has seen the end.
    return job.hasEnded() ? event("status", JobJson.of(job) + "\nid: end") : event("progress", job);
  }

  static byte[] event(String name, Job job) {
    return event(name, JobJson.of(job).toString());
  }

  private static byte[] event(String name, String json) {
    return ("event: " + name + "\ndata: " + json + "\n\n").getBytes(StandardCharsets.UTF_8);
  }

  String jobId() {
    return jobId;
  }

  synchronized String caller() {
    return sent.caller();
  }

  synchronized boolean isClosed() {
    return closed;
  }

  /** Tells the client what has changed; the job is null if it is gone. */
  synchronized void update(@Nullable Job job) {
    if (job == null) {
      if (send(event("deleted", "{\"id\":\"" + jobId + "\"}"))) {
        close();
      }
    } else if (job.equals(sent)) {
      keepAlive();
    } else if (send(event(job))) {
      sent = job;
      if (job.hasEnded()) {
        close();
      }
    }
  }

  synchronized void keepAlive() {
    if (System.nanoTime() - lastWrite > KEEP_ALIVE.toNanos()) {
      send(":\n\n".getBytes(StandardCharsets.UTF_8));
    }
  }

  synchronized void close() {
    if (!closed) {
      closed = true;
      try {
        context.complete();
      } catch (IllegalStateException alreadyEnded) {
        // The container has met an error on the connection, and ends the request itself.
      }
    }
  }

  private boolean send(byte[] bytes) {
    try {
      if (!closed && writable && out.isReady()) {
        out.write(bytes);
        if (out.isReady()) {
          out.flush();
        }
        lastWrite = System.nanoTime();
        return true;
      }
      if (System.nanoTime() - lastWrite > LONGEST_STALL.toNanos()) {
        close();
      }
    } catch (IOException | IllegalStateException clientGone) {
      close();
    }
    return false;
  }

  @Override
  public synchronized void onWritePossible() {
    writable = true;
  }

  @Override
  public void onError(Throwable cause) {
    close();
  }

  @Override
  public void onError(AsyncEvent event) {
    close();
  }

  @Override
  public void onTimeout(AsyncEvent event) {
    close();
  }

  @Override
  public synchronized void onComplete(AsyncEvent event) {
    closed = true;
  }

  @Override
  public void onStartAsync(AsyncEvent event) {}
}
