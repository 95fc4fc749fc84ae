package io.holdfast;

import java.util.Random;

/** JSON bodies for tests of the service, where only a request's size and duration matter. */
public final class SampleRequests {
  public static final String TINY = "{\"k\":4,\"l\":2,\"points\":[[0,0],[1,0],[9,9],[9,8],[5,5]]}";

  /** For /ftm. It is not solved to optimality, so it runs until it is stopped. */
  public static final String ENDLESS = lasting(100);

  private SampleRequests() {}

  /** A request that keeps /ftm busy for this long. */
  public static String lasting(double seconds) {
    return uniform(1500, "\"k\":31,\"l\":3,\"timeLimit\":" + seconds);
  }

  /** Seeded points in a square, after the given fields. */
  public static String uniform(int count, String fields) {
    var random = new Random(count);
    var json = new StringBuilder("{").append(fields).append(",\"points\":[");
    for (int i = 0; i < count; i++) {
      json.append(i == 0 ? "[" : ",[").append(random.nextInt(1_000_000));
      json.append(',').append(random.nextInt(1_000_000)).append(']');
    }
    return json.append("]}").toString();
  }
}
