package io.holdfast.input.positions;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** Which one-degree cells of the globe touch land that is not polar ice. */
final class LandMask {
  private static final BitSet LAND = load();

  private LandMask() {}

  static boolean isLand(double lon, double lat) {
    return LAND.get(cell(Math.min(179, (int) Math.floor(lon)), (int) Math.floor(lat)));
  }

  private static int cell(int west, int south) {
    return (south + 90) * 360 + west + 180;
  }

  private static BitSet load() {
    var land = new BitSet();
    try (InputStream in = Objects.requireNonNull(LandMask.class.getResourceAsStream("land.txt"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .forEach(
              line -> {
                int[] numbers =
                    Arrays.stream(line.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
                for (int i = 1; i < numbers.length; i += 2) {
                  land.set(cell(numbers[i], numbers[0]), cell(numbers[i + 1], numbers[0]));
                }
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return land;
  }
}
