package io.holdfast.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.holdfast.JarProcess;
import io.holdfast.bench.inputs.Input;
import io.holdfast.engine.model.Objective;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The packaged service, started with a given heap and otherwise at its default settings. */
public final class Service implements AutoCloseable {
  private final JarProcess process;

  public Service(String heap) {
    this(JarProcess.JAR, heap);
  }

  public Service(Path jar, String heap) {
    process = JarProcess.start(jar, List.of("-Xmx" + heap));
    process.get("/actuator/health");
  }

  public static String route(Objective objective) {
    return objective == Objective.CENTER ? "/ftc" : "/ftm";
  }

  /** The reply's body, timed from the first byte sent to the last byte received. */
  public Timed<byte[]> post(Objective objective, byte[] body) {
    // This client copies far less than java.net.http, which would take a core from the service.
    var reply = new ByteArrayOutputStream(2 * body.length);
    double seconds = Timed.of(() -> exchange(route(objective), body, reply)).seconds();
    return new Timed<>(reply.toByteArray(), seconds);
  }

  private long exchange(String route, byte[] body, OutputStream reply) {
    try {
      var connection = (HttpURLConnection) process.uri(route).toURL().openConnection();
      connection.setRequestProperty("Content-Type", "application/json");
      connection.setRequestProperty("Accept", "application/json");
      connection.setDoOutput(true);
      connection.setFixedLengthStreamingMode(body.length);
      try (OutputStream out = connection.getOutputStream()) {
        out.write(body);
      }
      if (connection.getResponseCode() != 200) {
        throw new IllegalStateException(
            new String(connection.getErrorStream().readAllBytes(), UTF_8));
      }
      try (InputStream in = connection.getInputStream()) {
        return in.transferTo(reply);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Solves once, and checks the answer against the input's own distances. */
  public Timed<Answer> solve(Objective objective, Input input, Map<String, ?> fields) {
    return solve(objective, input, fields, 1);
  }

  /** The same with the median time of so many runs. */
  public Timed<Answer> solve(Objective objective, Input input, Map<String, ?> fields, int runs) {
    byte[] body = input.request(fields);
    Timed<byte[]> reply = Timed.medianOf(runs, () -> post(objective, body));
    Answer answer = Answer.read(reply.value());
    answer.check(objective, input, fields);
    return new Timed<>(answer, reply.seconds());
  }

  /** Sends a request a few times, so that the JIT has compiled what it uses. */
  public void warmUp(Objective objective, Input input, Map<String, ?> fields, int runs) {
    byte[] body = input.request(fields);
    for (int run = 0; run < runs; run++) {
      post(objective, body);
    }
  }

  @Override
  public void close() {
    process.close();
  }
}
