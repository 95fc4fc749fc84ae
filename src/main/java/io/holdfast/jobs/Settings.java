package io.holdfast.jobs;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.Assert;

/**
 * The settings of the pool and the jobs.
 *
 * @param workers null for one on each processor
 * @param queueTimeout how long a synchronous request may wait for a worker
 */
@ConfigurationProperties("holdfast")
record Settings(
    @DefaultValue("data") String dataDir,
    @Nullable Integer workers,
    @DefaultValue("256") int queueCapacity,
    @DefaultValue("120") @DurationUnit(ChronoUnit.SECONDS) Duration queueTimeout,
    @DefaultValue JobSettings jobs) {

  Settings {
    Assert.hasText(dataDir, "holdfast.data-dir must name a directory.");
    Assert.isTrue(workers == null || workers >= 1, "holdfast.workers must be at least 1.");
    Assert.isTrue(queueCapacity >= 0, "holdfast.queue-capacity must not be negative.");
    Assert.isTrue(queueTimeout.toMillis() > 0, "holdfast.queue-timeout must be positive.");
  }

  Path directory() {
    return Path.of(dataDir).toAbsolutePath();
  }

  int workerCount() {
    return workers == null ? Runtime.getRuntime().availableProcessors() : workers;
  }

  /**
   * The settings under {@code holdfast.jobs}.
   *
   * @param retention how long a job is kept after it has ended
   * @param maxAttempts how often a job may lose its worker before it fails
   * @param heartbeat how often an instance shows that its jobs are alive
   */
  record JobSettings(
      @DefaultValue("7d") @DurationUnit(ChronoUnit.SECONDS) Duration retention,
      @DefaultValue("3") int maxAttempts,
      @DefaultValue("2") @DurationUnit(ChronoUnit.SECONDS) Duration heartbeat) {

    JobSettings {
      Assert.isTrue(retention.toMillis() > 0, "holdfast.jobs.retention must be positive.");
      Assert.isTrue(maxAttempts >= 1, "holdfast.jobs.max-attempts must be at least 1.");
      Assert.isTrue(heartbeat.toMillis() > 0, "holdfast.jobs.heartbeat must be positive.");
    }
  }
}
