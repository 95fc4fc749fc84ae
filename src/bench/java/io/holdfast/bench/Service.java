package io.holdfast.bench;

import io.holdfast.HttpTarget.Reply;
import io.holdfast.JarProcess;
import io.holdfast.engine.model.Objective;
import java.util.List;
import java.util.Map;

/** The packaged service, started with a given heap and otherwise at its default settings. */
final class Service implements AutoCloseable {
  private final JarProcess process;

  Service(String heap) {
    process = JarProcess.start(JarProcess.JAR, List.of("-Xmx" + heap));
    process.get("/actuator/health");
  }

  static String route(Objective objective) {
    return objective == Objective.CENTER ? "/ftc" : "/ftm";
  }

  /** The reply's body, timed from the first byte sent to the last byte received. */
  Timed<byte[]> post(Objective objective, byte[] body) {
    Timed<Reply> reply = Timed.of(() -> process.post(route(objective), body));
    if (reply.value().status() != 200) {
      throw new IllegalStateException(reply.value().status() + ": " + reply.value().text());
    }
    return new Timed<>(reply.value().body(), reply.seconds());
  }

  /** Solves once, and checks the answer against the input's own distances. */
  Timed<Answer> solve(Objective objective, Input input, Map<String, ?> fields) {
    return solve(objective, input, fields, 1);
  }

  /** The same with the median time of so many runs. */
  Timed<Answer> solve(Objective objective, Input input, Map<String, ?> fields, int runs) {
    byte[] body = input.request(fields);
    Timed<byte[]> reply = Timed.medianOf(runs, () -> post(objective, body));
    Answer answer = Answer.read(reply.value());
    answer.check(objective, input, fields);
    return new Timed<>(answer, reply.seconds());
  }

  /** Sends a request a few times, so that the JIT has compiled what it uses. */
  void warmUp(Objective objective, Input input, Map<String, ?> fields, int runs) {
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
