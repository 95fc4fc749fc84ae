package io.holdfast.input.positions;

import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.Request;
import io.holdfast.input.Requests;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrayPositionsTest {
  private static String around(double lat, double lon, int count, Random random) {
    double size = 0.05 + 2 * random.nextDouble();
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "p"
                    + i
                    + ","
                    + (lat + size * random.nextDouble())
                    + ","
                    + (lon + size * random.nextDouble()))
        .collect(Collectors.joining("\n", "id,lat,lon\n", "\n"));
  }

  private static String strays(Requests request) {
    return request.read().labels().warnings().stream()
        .filter(warning -> warning.code().equals("stray-position"))
        .map(warning -> warning.detail())
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, failed geocodes",
    "40, 90, sign on its longitude",
    "-40, -90, sign on its latitude",
    "-90, 40, swapped"
  })
  void oneSlipIsNamedAndASoundListIsNot(double lat, double lon, String mention) {
    for (int seed = 0; seed < 30; seed++) {
      var random = new Random(seed);
      String sound = around(40, -90, 5 + random.nextInt(150), random);
      String odd = "odd," + lat + "," + lon + "\n";
      assertThat(strays(csv("", sound + "far,21.3,-157.8\n"))).as("seed %d", seed).isEmpty();
      assertThat(strays(csv("", sound + odd))).as("seed %d", seed).contains("'odd'", mention);
      assertThat(
              strays(
                  request("/ftm?k=1&l=1")
                      .file("points", sound)
                      .file("sites", "id,lat,lon\n" + odd)))
          .as("seed %d", seed)
          .contains("Of the sites, 'odd'", mention);
    }
  }

  @Test
  void zerosStandOutInANationalGridButNotInAnExercise() {
    String grid = "x,y\n530000,180000\n531000,181000\n532000,180500\n530500,182000\n0,0\n";
    assertThat(strays(csv("", grid))).contains("0, 0");
    assertThat(strays(csv("", "x,y\n0,0\n10,0\n0,10\n10,10\n"))).isEmpty();
  }

  @Test
  void pointsInMetresAndSitesInDegreesAreToldOf() {
    Request read =
        request("/ftm?k=1&l=1")
            .file("points", "x,y\n530000,180000\n531000,181000\n")
            .file("sites", "x,y\n-0.12,51.51\n")
            .read();
    assertThat(warnings(read)).contains("systems-differ");
  }
}
