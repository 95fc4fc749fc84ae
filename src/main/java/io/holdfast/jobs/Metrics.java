package io.holdfast.jobs;

import io.holdfast.engine.Outcome;
import io.holdfast.engine.Solution;
import io.holdfast.input.Question;
import io.holdfast.jobs.admission.Lane;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.WorkerPool;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;

/** The meters of the pool and the jobs. All exist from the start, so that rates begin at zero. */
@Component
final class Metrics {
  private static final Duration[] TIMES =
      LongStream.of(1, 10, 100, 1000, 3000, 10_000, 30_000, 120_000, 600_000, 3_600_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  /** What can happen to a job. */
  enum JobEvent {
    ACCEPTED,
    SUCCEEDED,
    FAILED,
    HANDED_BACK,
    RECOVERED
  }

  private final MeterRegistry registry;
  private final Map<Lane, Timer> waiting = new EnumMap<>(Lane.class);
  private final Map<Question, Timer> solving = new EnumMap<>(Question.class);
  private final Map<Question, DistributionSummary> gaps = new EnumMap<>(Question.class);

  Metrics(MeterRegistry registry) {
    this.registry = registry;
    for (Lane lane : Lane.values()) {
      waiting.put(lane, timer("holdfast.queue.wait", "lane", lane));
    }
    for (Question question : Question.values()) {
      solving.put(question, timer("holdfast.solve", "problem", question));
    }
    for (Question question : new Question[] {Question.FTC, Question.FTM}) {
      gaps.put(
          question,
          DistributionSummary.builder("holdfast.gap")
              .tag("problem", tag(question))
              .serviceLevelObjectives(1e-9, 0.001, 0.01, 0.03, 0.1, 0.3)
              .register(registry));
    }
    for (JobEvent event : JobEvent.values()) {
      registry.counter("holdfast.jobs", "event", tag(event));
    }
  }

  void watch(WorkerPool pool) {
    for (Lane lane : Lane.values()) {
      Gauge.builder("holdfast.queue.depth", () -> pool.waiting(lane))
          .tag("lane", tag(lane))
          .register(registry);
      Gauge.builder("holdfast.workers.busy", () -> pool.running(lane))
          .tag("lane", tag(lane))
          .register(registry);
    }
  }

  void watch(MemoryBudget memory) {
    Gauge.builder("holdfast.memory.reserved.bytes", memory::reserved).register(registry);
    Gauge.builder("holdfast.memory.budget.bytes", memory::capacity).register(registry);
  }

  void waited(Lane lane, Duration time) {
    Objects.requireNonNull(waiting.get(lane)).record(time);
  }

  void solved(Question question, Duration time, Outcome outcome) {
    Objects.requireNonNull(solving.get(question)).record(time);
    if (outcome instanceof Solution solution) {
      Objects.requireNonNull(gaps.get(question)).record(solution.gap());
    }
  }

  void count(JobEvent event) {
    registry.counter("holdfast.jobs", "event", tag(event)).increment();
  }

  private Timer timer(String name, String key, Enum<?> value) {
    return Timer.builder(name)
        .tag(key, tag(value))
        .serviceLevelObjectives(TIMES)
        .register(registry);
  }

  private static String tag(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
