package io.holdfast.output;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.holdfast.engine.Assessment;
import io.holdfast.engine.CostCurve;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.Placement;
import io.holdfast.engine.Solution;
import io.holdfast.engine.StoppedBy;
import io.holdfast.engine.model.Warning;
import io.holdfast.input.Ids;
import io.holdfast.input.Labels;
import io.holdfast.input.Question;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ResultsTest {
  /** Two centers, and an outlier of unknown position that reaches only one of them. */
  private static final Placement PLACEMENT =
      new Placement(
          new int[] {0, 1},
          new double[] {2, 4},
          new double[] {2.5, 2.5, POSITIVE_INFINITY},
          2,
          new int[] {0, 1, 1, 0, 1, -1},
          2.5,
          12.5,
          0,
          new int[] {2});

  private static final Solution SOLUTION =
      new Solution(
          PLACEMENT,
          2.5,
          1.25,
          new Solution.Baseline(3, new int[] {2}, new int[] {1, 2}, null),
          StoppedBy.TIME_LIMIT,
          null,
          List.of(new Warning("engine", "Second.")));

  private static final CostCurve CURVE =
      new CostCurve(
          List.of(
              new CostCurve.Step(1, 4, 3, new int[] {1}, new double[] {6}),
              new CostCurve.Step(2, 2, 2, new int[] {0, 1}, new double[] {2, 4})),
          StoppedBy.EFFORT,
          List.of());

  @Test
  void jsonHasNullForInfinityAndTheReadersWarningsFirst() throws IOException {
    assertThat(tree(Question.FTC, SOLUTION, ResultFormat.JSON))
        .isEqualTo(
            parse(
                """
                {"kind": "solution", "problem": "ftc", "k": 2, "cost": 2.5, "lowerBound": 1.25, "gap": 0.5,
                 "optimal": false, "stoppedBy": "timeLimit", "worstPoint": {"index": 0, "id": "007"},
                 "centers": [
                   {"index": 0, "id": "007", "zone": "@west", "coordinates": [-1.5, 50.0], "load": 2.0},
                   {"index": 1, "id": "=A1,B1", "coordinates": [2.0, 48.0], "load": 4.0}],
                 "baseline": {"cost": 3.0, "guarantee": null, "anchors": [2], "centers": [1, 2],
                   "centerIds": ["=A1,B1", "far"]},
                 "outliers": [2], "unit": "m", "columns": {"points": {"id": "code"}},
                 "warnings": [{"code": "reader", "detail": "First."},
                   {"code": "engine", "detail": "Second."}],
                 "distances": [2.5, 2.5, null], "assignments": [[0, 1], [1, 0], [1]]}
                """));
  }

  @Test
  void geoJsonHasThePointsThenTheCentersWithFlatProperties() throws IOException {
    JsonNode layer = tree(Question.FTC, SOLUTION, ResultFormat.GEOJSON);
    JsonNode features = layer.get("features");

    assertThat(layer.get("cost").asDouble()).isEqualTo(2.5);
    assertThat(features.findValuesAsString("role"))
        .containsExactly("point", "point", "point", "center", "center");
    assertThat(features.get(2))
        .isEqualTo(
            parse(
                """
                {"type": "Feature", "geometry": null, "properties": {"role": "point", "index": 2,
                 "id": "far", "weight": 1.0, "distance": null, "center1": "=A1,B1", "center2": null,
                 "outlier": true}}
                """));
    assertThat(features.get(3))
        .isEqualTo(
            parse(
                """
                {"type": "Feature", "geometry": {"type": "Point", "coordinates": [-1.5, 50.0]},
                 "properties": {"role": "center", "index": 0, "id": "007", "zone": "@west", "load": 2.0}}
                """));
  }

  @Test
  void csvHasARowForEachPointAndNoFormula() throws IOException {
    assertThat(text(labels(Question.FTC, "far"), SOLUTION, ResultFormat.CSV).lines())
        .containsExactly(
            "index,id,lon,lat,weight,zone,isCenter,distance,center1,center2,isOutlier",
            "0,007,-1.5,50,2,'@west,true,2.5,007,\"'=A1,B1\",false",
            "1,\"'=A1,B1\",2,48,3,,true,2.5,\"'=A1,B1\",007,false",
            "2,far,,,1,,false,,\"'=A1,B1\",,true");
  }

  @Test
  void csvWithAccentsIsMarkedAsUtf8() throws IOException {
    assertThat(text(labels(Question.FTC, "Kraków"), SOLUTION, ResultFormat.CSV))
        .startsWith("\ufeffindex,")
        .contains("Kraków");
  }

  @Test
  void aCurveHasARowAndAFeatureForEachKAndCenter() throws IOException {
    assertThat(text(labels(Question.FTM_CURVE, "far"), CURVE, ResultFormat.CSV).lines())
        .containsExactly(
            "k,cost,lowerBound,gap,optimal,index,id,lon,lat,zone,load",
            "1,4,3,0.25,false,1,\"'=A1,B1\",2,48,,6",
            "2,2,2,0,true,0,007,-1.5,50,'@west,2",
            "2,2,2,0,true,1,\"'=A1,B1\",2,48,,4");
    JsonNode layer = tree(Question.FTM_CURVE, CURVE, ResultFormat.GEOJSON);
    assertThat(layer.get("features").findValuesAsString("k")).containsExactly("1", "2", "2");
    assertThat(layer.get("problem").asString()).isEqualTo("ftm");
  }

  @Test
  void aFailureReportNamesCentersAndZones() throws IOException {
    var loss = new Assessment.Loss(0, 2, 1, 0, 2.5, 5, List.of(new Assessment.Takeover(1, 2)));
    var trips = new Assessment.Trips(6, 1, 2, 3, 4, 5, 7);
    var assessment =
        new Assessment(
            PLACEMENT, new int[] {2}, List.of(trips), List.of(loss), List.of(loss), List.of());
    String figures =
        """
        "load": 2.0, "points": 1, "unserved": 0, "worstTrip": 2.5, "addedDistance": 5.0,
        "takeovers": [{"index": 1, "id": "=A1,B1", "load": 2.0}]""";

    assertThat(tree(Question.EVALUATE, assessment, ResultFormat.JSON).get("failureReport"))
        .isEqualTo(
            parse(
                """
                {"levels": [{"down": 0, "max": 6.0, "mean": 1.0, "p50": 2.0, "p90": 3.0, "p95": 4.0,
                   "p99": 5.0, "unserved": 7}],
                 "centers": [{"index": 0, "id": "007", %s}], "zones": [{"zone": "@west", %s}]}
                """
                    .formatted(figures, figures)));
    assertThat(tree(Question.EVALUATE, assessment, ResultFormat.GEOJSON).findValuesAsString("role"))
        .endsWith("center", "failed");
  }

  @ParameterizedTest
  @EnumSource
  void aVanishedClientIsAnIoException(ResultFormat format) {
    var broken =
        new OutputStream() {
          @Override
          public void write(int next) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    assertThatIOException()
        .isThrownBy(() -> Results.write(labels(Question.FTC, "far"), SOLUTION, format, broken));
  }

  private static Labels labels(Question question, String lastId) {
    var places =
        new Labels.Places(
            Ids.of(List.of("007", "=A1,B1", lastId)), 2, new double[] {-1.5, 50, 2, 48, NaN, NaN});
    return new Labels(
        question,
        places,
        places,
        true,
        true,
        new double[] {2, 3, 1},
        new int[] {0, -1, -1},
        List.of("@west"),
        "m",
        Map.of("points", Map.of("id", "code")),
        List.of(new Warning("reader", "First.")));
  }

  private static JsonNode tree(Question question, Outcome outcome, ResultFormat format)
      throws IOException {
    return parse(text(labels(question, "far"), outcome, format));
  }

  private static String text(Labels labels, Outcome outcome, ResultFormat format)
      throws IOException {
    var out = new ByteArrayOutputStream();
    Results.write(labels, outcome, format, out);
    return out.toString(UTF_8);
  }

  private static JsonNode parse(String json) {
    return JsonMapper.shared().readTree(json);
  }
}
