package io.holdfast.jobs;

import io.holdfast.jobs.admission.Gate;
import io.holdfast.jobs.admission.Lane;
import io.holdfast.jobs.admission.LimitSettings;
import io.holdfast.jobs.admission.Limits;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.QueueLimit;
import io.holdfast.jobs.admission.Uploads;
import io.holdfast.jobs.admission.WorkerPool;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Sizes the limits, the memory budget and the pool from the settings and the machine. */
@Configuration(proxyBeanMethods = false)
class AdmissionConfiguration {
  private static final Logger log = LoggerFactory.getLogger(AdmissionConfiguration.class);

  @Bean
  Limits limits(LimitSettings settings) {
    var limits = new Limits(settings, Runtime.getRuntime().maxMemory());
    log.info(
        "Requests share {} MB of memory; one may have {} points or {} matrix cells",
        limits.memory().value() >> 20,
        limits.forJobs().points().value(),
        limits.forJobs().matrixCells().value());
    return limits;
  }

  @Bean
  MemoryBudget memoryBudget(Limits limits, Metrics metrics) {
    var memory = new MemoryBudget(limits.memory(), Duration.ofSeconds(3));
    metrics.watch(memory);
    return memory;
  }

  @Bean
  Gate openRequests(Limits limits) {
    return new Gate(limits.openRequests(), "requests");
  }

  @Bean
  Uploads uploads(Settings settings, Limits limits, MemoryBudget memory) {
    return new Uploads(settings.directory().resolve("spool"), limits.spool(), memory);
  }

  @Bean
  WorkerPool workerPool(Settings settings, Metrics metrics) {
    var pool =
        new WorkerPool(
            settings.workerCount(),
            new QueueLimit(settings.queueCapacity()),
            (lane, time) -> {
              // A job's wait began when it was stored, and is recorded when it starts.
              if (lane != Lane.JOB) {
                metrics.waited(lane, time);
              }
            });
    metrics.watch(pool);
    return pool;
  }
}
