package io.holdfast.bench.operation;

import static io.holdfast.HttpTarget.patiently;

import com.sun.net.httpserver.HttpExchange;
import io.holdfast.CallbackReceiver;
import io.holdfast.CallbackReceiver.Call;
import io.holdfast.HttpTarget;
import io.holdfast.HttpTarget.Reply;
import io.holdfast.JarProcess;
import io.holdfast.bench.harness.Answer;
import io.holdfast.bench.inputs.Places;
import io.holdfast.engine.model.Objective;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionTimeoutException;
import tools.jackson.databind.JsonNode;

/**
 * Instances on one database, and a client that submits jobs with callbacks all the while. The
 * client repeats a submission under its key until it is accepted, and the receiver turns away some
 * calls.
 */
final class CrashTrial implements AutoCloseable {
  private static final long SUBMISSION_PAUSE_MILLIS = 40;

  /** The client holds back while this many jobs wait for their first call. */
  private static final int MOST_UNCALLED = 30;

  private static final Places PLACES = Places.uniform(300, false);

  private final QuickStart service;
  private final List<String> settings;
  private final AtomicReferenceArray<JarProcess> serving;
  private final List<JarProcess> started = new ArrayList<>();
  private final Random random = new Random(1);
  private final Semaphore calls = new Semaphore(0);
  private final CallbackReceiver receiver = new CallbackReceiver(this::answer);
  private final Thread client = new Thread(this::submitAll);

  /** The path of each accepted job; its place in the list is its key. */
  private final List<String> accepted = new CopyOnWriteArrayList<>();

  private volatile boolean ending;

  /**
   * What became of the accepted jobs.
   *
   * @param lost those that did not succeed
   * @param doubled stored jobs beyond one for each key
   * @param uncalled those that the receiver never took as they ended
   */
  record Tally(int jobs, long lost, long doubled, long uncalled, long rerun, long calledTwice) {}

  CrashTrial(QuickStart service, String store, int instances) {
    this.service = service;
    settings =
        List.of(
            store,
            "holdfast.workers=2",
            "holdfast.jobs.heartbeat=500ms",
            // No job is to blame for these deaths.
            "holdfast.jobs.max-attempts=1000",
            "holdfast.callbacks.allowed=" + receiver.address("/"),
            "holdfast.callbacks.timeout=2s",
            "holdfast.callbacks.first-pause=200ms");
    serving = new AtomicReferenceArray<>(instances);
    IntStream.range(0, instances).forEach(this::start);
    client.setDaemon(true);
    client.start();
  }

  /** Serves for a moment, and stops cleanly. */
  void rehearse() {
    patiently().until(() -> calls.availablePermits() > 5);
    serving.get(0).stop();
  }

  /** The kill falls at a random moment, once jobs are being accepted, run and reported. */
  void killAndRestart(int instance) {
    calls.drainPermits();
    int before = accepted.size();
    int wanted = 1 + random.nextInt(6);
    patiently().until(() -> accepted.size() > before && calls.availablePermits() >= wanted);
    pause(random.nextInt(200));
    JarProcess victim = serving.getAndSet(instance, null);
    victim.close();
    started.remove(victim);
    start(instance);
  }

  /** Lets the work end, and checks each result against the definition. */
  Tally finish() {
    ending = true;
    patiently().until(() -> !client.isAlive());
    try {
      patiently().until(() -> accepted.stream().noneMatch(job -> taken(job).isEmpty()));
    } catch (ConditionTimeoutException someAreLost) {
      // They are counted below.
    }
    HttpTarget server = serving.get(0);
    long lost = 0;
    long uncalled = 0;
    long rerun = 0;
    for (int key = 0; key < accepted.size(); key++) {
      String path = accepted.get(key);
      JsonNode job = server.get(path).json();
      if (job.path("status").asString().equals("succeeded")) {
        Answer.read(server.get(path + "/result").body())
            .check(Objective.MEDIAN, PLACES, fields(key));
      } else {
        lost++;
      }
      uncalled += taken(path).stream().anyMatch(call -> call.job().equals(job)) ? 0 : 1;
      rerun += job.path("attempts").asInt(0) > 1 ? 1 : 0;
    }
    long twice = accepted.stream().filter(job -> taken(job).size() > 1).count();
    long doubled = Math.max(0, countJobs(server) - accepted.size());
    return new Tally(accepted.size(), lost, doubled, uncalled, rerun, twice);
  }

  @Override
  public void close() {
    client.interrupt();
    started.forEach(JarProcess::close);
    receiver.close();
  }

  private void start(int instance) {
    JarProcess process = service.start(settings);
    started.add(process);
    process.port();
    serving.set(instance, process);
  }

  private void submitAll() {
    boolean unanswered = false;
    for (int turn = 0; (unanswered || !ending) && !client.isInterrupted(); turn++) {
      pause(SUBMISSION_PAUSE_MILLIS);
      JarProcess instance = serving.get(turn % serving.length());
      long uncalled = accepted.stream().filter(job -> receiver.callsOf(job).isEmpty()).count();
      if (instance != null && (unanswered || uncalled < MOST_UNCALLED)) {
        unanswered = !submit(instance, accepted.size());
      }
    }
  }

  private boolean submit(HttpTarget instance, int key) {
    try {
      Reply reply =
          instance.post(
              "/ftm/jobs?" + CallbackReceiver.parameter(receiver.address("/")),
              PLACES.request(fields(key)),
              "Idempotency-Key",
              "job-" + key);
      return reply.status() == 202 && accepted.add(reply.header("Location"));
    } catch (UncheckedIOException | IllegalStateException killedOrInterrupted) {
      return false;
    }
  }

  private static Map<String, ?> fields(int key) {
    return new TreeMap<>(Map.of("k", 4 + key % 9, "l", 2, "seed", key, "timeLimit", 0.02));
  }

  private int answer(HttpExchange exchange, int earlierCalls) {
    calls.release();
    boolean turnedAway = exchange.getRequestHeaders().getFirst("webhook-id").hashCode() % 4 == 0;
    return turnedAway && earlierCalls == 0 ? 503 : 204;
  }

  private List<Call> taken(String job) {
    return receiver.callsOf(job).stream().filter(call -> call.status() == 204).toList();
  }

  private static long countJobs(HttpTarget server) {
    JsonNode page = server.get("/jobs?limit=200").json();
    long count = page.get("jobs").size();
    while (page.has("next")) {
      page = server.get("/jobs?limit=200&cursor=" + page.get("next").asString()).json();
      count += page.get("jobs").size();
    }
    return count;
  }

  private static void pause(long millis) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
  }
}
