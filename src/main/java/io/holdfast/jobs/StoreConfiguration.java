package io.holdfast.jobs;

import io.holdfast.jobs.admission.QueueLimit;
import io.holdfast.jobs.store.CallbackQueue;
import io.holdfast.jobs.store.JobQueue;
import io.holdfast.jobs.store.JobStore;
import io.holdfast.jobs.store.Submissions;
import io.holdfast.jobs.store.database.Database;
import io.holdfast.jobs.store.database.SqliteLibrary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/** Connects the store. Spring Boot's own wiring would not start while the database is down. */
@Configuration(proxyBeanMethods = false)
class StoreConfiguration {
  @Bean
  Database database(Settings settings, Environment environment, MeterRegistry meters) {
    SqliteLibrary.load();
    String url = environment.getProperty("spring.datasource.url");
    var database =
        new Database(
            StringUtils.hasText(url) ? url : null,
            settings.directory(),
            connections -> {
              connections.setUsername(environment.getProperty("spring.datasource.username"));
              connections.setPassword(environment.getProperty("spring.datasource.password"));
              Binder.get(environment)
                  .bind("spring.datasource.hikari", Bindable.ofInstance(connections));
            });
    Gauge.builder("holdfast.database.up", () -> database.isWritable() ? 1 : 0).register(meters);
    return database;
  }

  /** It reports the last probe, so that health answers at once however the database fares. */
  @Bean
  HealthIndicator storeHealthIndicator(Database database) {
    return () -> (database.isWritable() ? Health.up() : Health.down()).build();
  }

  @Bean
  JobStore jobStore(Database database) {
    return new JobStore(database);
  }

  @Bean
  CallbackQueue callbackQueue(Database database) {
    return new CallbackQueue(database);
  }

  @Bean
  Submissions submissions(Database database, Settings settings) {
    return new Submissions(
        database, new QueueLimit(settings.queueCapacity()), settings.workerCount());
  }

  @Bean
  JobQueue jobQueue(Database database, Settings settings, JobRunner runner) {
    return new JobQueue(database, settings.workerCount(), settings.jobs().heartbeat(), runner);
  }
}
