package io.holdfast.web.callback;

import io.holdfast.jobs.Jobs;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.store.Callback;
import io.holdfast.jobs.store.CallbackQueue;
import io.holdfast.jobs.store.Job;
import io.holdfast.web.callback.CallbackClient.Attempt;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Works off the stored queue of callbacks, on one thread of its own and never on a worker. */
@Component
final class CallbackSender implements SmartLifecycle {
  private static final Logger log = LoggerFactory.getLogger(CallbackSender.class);
  private static final long ROUND_MILLIS = 200;
  private static final int MOST_AT_ONCE = 128;

  /** To record an attempt's end, after which another instance may make the next. */
  private static final Duration RECORDING_TIME = Duration.ofSeconds(5);

  private final CallbackQueue queue;
  private final Jobs jobs;
  private final AllowedAddresses addresses;
  private final CallbackSettings settings;
  private final WebhookSigner signer;
  private final Counter delivered;
  private final Counter retried;
  private final Counter givenUp;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("callbacks-"));
  private int underWay;
  private volatile boolean running;

  CallbackSender(
      CallbackQueue queue,
      Jobs jobs,
      AllowedAddresses addresses,
      CallbackSettings settings,
      MeterRegistry meters) {
    this.queue = queue;
    this.jobs = jobs;
    this.addresses = addresses;
    this.settings = settings;
    signer = new WebhookSigner(settings.secret());
    delivered = meters.counter("holdfast.callbacks", "outcome", "delivered");
    retried = meters.counter("holdfast.callbacks", "outcome", "retried");
    givenUp = meters.counter("holdfast.callbacks", "outcome", "failed");
  }

  @Override
  public void start() {
    running = true;
    if (!addresses.isEmpty()) {
      var client = new CallbackClient(signer, settings.timeout());
      var unused =
          thread.scheduleWithFixedDelay(
              () -> guarded(() -> round(client)), 0, ROUND_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** Attempts that are under way are made again, by whichever instance is there. */
  @Override
  public void stop() {
    running = false;
    thread.shutdown();
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  private void round(CallbackClient client) {
    Duration time = settings.timeout().plus(RECORDING_TIME);
    for (Callback due : queue.takeDue(MOST_AT_ONCE - underWay, time)) {
      guarded(() -> attempt(due, client));
    }
  }

  private void attempt(Callback due, CallbackClient client) {
    List<Job> job = jobs.refresh(List.of(due.jobId()));
    if (job.isEmpty()) {
      queue.forget(due.jobId());
    } else if (!addresses.allows(due.address())) {
      record(due, new Attempt(0, "The address is no longer allowed (holdfast.callbacks.allowed)."));
    } else {
      var unused =
          client
              .send(job.get(0), due.address())
              .thenAcceptAsync(
                  attempt -> {
                    underWay--;
                    guarded(() -> record(due, attempt));
                  },
                  thread);
      underWay++;
    }
  }

  /** The log has no address, since its query may hold a token. */
  private void record(Callback callback, Attempt attempt) {
    if (attempt.isDelivered()) {
      queue.delivered(callback);
      delivered.increment();
      return;
    }
    Duration pause = attempt.isUnwanted() ? null : settings.pauseAfter(callback.attempts());
    queue.failed(callback, attempt.story(), pause);
    if (pause == null) {
      givenUp.increment();
      log.warn("The callback of job {} is given up. {}", callback.jobId(), attempt.story());
    } else {
      retried.increment();
      log.info("The callback of job {} will be tried again. {}", callback.jobId(), attempt.story());
    }
  }

  /** Whatever goes wrong, the callback falls due again. */
  private static void guarded(Runnable step) {
    try {
      step.run();
    } catch (Refusal databaseDown) {
      log.debug("Callbacks wait for the database");
    } catch (RuntimeException | Error e) {
      log.error("A callback met a fault of the service", e);
    }
  }
}
