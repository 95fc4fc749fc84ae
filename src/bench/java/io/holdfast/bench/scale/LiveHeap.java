package io.holdfast.bench.scale;

import io.holdfast.engine.Engine;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.RunControl;
import io.holdfast.input.InputLimits;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Part;
import io.holdfast.input.Question;
import io.holdfast.input.RawRequest;
import io.holdfast.input.Request;
import io.holdfast.input.RequestReader;
import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;

/** The memory that a request needs: the live bytes after full collections while it runs here. */
final class LiveHeap {
  private static final int SAMPLES = 30;

  private LiveHeap() {}

  /** The most that reading and solving held, in samples spread over the expected seconds. */
  static long peak(Objective objective, byte[] body, double seconds) {
    long before = liveBytes();
    CompletableFuture<Object> run = CompletableFuture.supplyAsync(() -> solve(objective, body));
    long most = 0;
    boolean done = false;
    while (!done) {
      LockSupport.parkNanos((long) (1e9 * seconds / SAMPLES));
      done = run.isDone();
      most = Math.max(most, liveBytes());
    }
    // Until here the future keeps the result alive, so the last sample holds it.
    run.join();
    return most - before;
  }

  private static Object solve(Objective objective, byte[] body) {
    var part = new Part(Part.BODY, "application/json", null, () -> new ByteArrayInputStream(body));
    Question question = objective == Objective.CENTER ? Question.FTC : Question.FTM;
    Request request =
        new RequestReader(InputLimits.defaults())
            .read(new RawRequest(question, Map.of(), List.of(part)), MemoryMeter.UNLIMITED);
    return List.of(request, Engine.run(request.task(), RunControl.serial()));
  }

  /** The last number of the class histogram, which collects first. */
  private static long liveBytes() {
    try {
      String histogram =
          (String)
              ManagementFactory.getPlatformMBeanServer()
                  .invoke(
                      new ObjectName("com.sun.management:type=DiagnosticCommand"),
                      "gcClassHistogram",
                      new Object[] {new String[0]},
                      new String[] {String[].class.getName()});
      String table = histogram.strip();
      return Long.parseLong(table.substring(table.lastIndexOf(' ') + 1));
    } catch (JMException e) {
      throw new IllegalStateException(e);
    }
  }
}
