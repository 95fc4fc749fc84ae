package io.holdfast.bench.operation;

import static io.holdfast.HttpTarget.patiently;
import static io.holdfast.SampleRequests.TINY;

import io.holdfast.HttpTarget;
import io.holdfast.JarProcess;
import io.holdfast.Postgres;
import io.holdfast.bench.harness.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Submits many jobs at once to an instance whose PostgreSQL is a network away. */
public final class SubmissionBurst {
  private static final int SUBMISSIONS = 1000;
  private static final Duration LATENCY = Duration.ofMillis(2);

  private SubmissionBurst() {}

  public static void run(Report report) {
    String url = Postgres.shared().newDatabase();
    int port = URI.create(url.substring("jdbc:".length())).getPort();
    // The limits are raised so that every submission reaches the database.
    try (var link = new SlowLink(port, LATENCY);
        var service =
            JarProcess.start(
                "spring.datasource.url=" + url.replace(":" + port + "/", ":" + link.port() + "/"),
                "holdfast.queue-capacity=" + SUBMISSIONS,
                "holdfast.limits.open-requests=" + 2 * SUBMISSIONS,
                "server.tomcat.threads.max=" + 2 * SUBMISSIONS)) {
      service.awaitEnd(service.submit("/ftc/jobs", TINY));
      burst(service, report);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void burst(JarProcess service, Report report) {
    HttpRequest submission =
        service
            .request("/ftc/jobs", "Content-Type", "application/json")
            .POST(BodyPublishers.ofString(TINY))
            .build();
    long start = System.nanoTime();
    List<CompletableFuture<HttpResponse<String>>> replies =
        Stream.generate(() -> HttpTarget.CLIENT.sendAsync(submission, BodyHandlers.ofString()))
            .limit(SUBMISSIONS)
            .toList();
    List<Integer> readiness = new ArrayList<>();
    patiently()
        .until(
            () -> {
              readiness.add(service.get("/actuator/health/readiness").status());
              return replies.stream().allMatch(CompletableFuture::isDone);
            });
    long refused = replies.stream().filter(reply -> reply.join().statusCode() != 202).count();
    long down = readiness.stream().filter(status -> status != 200).count();
    report.figure(
        Report.text(
            "%,d submissions at once, %d ms from PostgreSQL", SUBMISSIONS, LATENCY.toMillis()),
        Report.text(
            "%d refused; readiness down in %d of %d checks; %.1f s",
            refused, down, readiness.size(), (System.nanoTime() - start) / 1e9),
        "none refused, never down",
        refused == 0 && down == 0);
  }
}
