package io.holdfast.output;

import io.holdfast.engine.Assessment;
import io.holdfast.engine.CostCurve;
import io.holdfast.engine.Placement;
import io.holdfast.engine.Service;
import io.holdfast.engine.Solution;
import io.holdfast.engine.Solution.Moves;
import io.holdfast.input.Labels;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The centers of a solution, a curve's step or an assessment, with what is known of them.
 *
 * @param sites rising
 * @param service null in a result that version 1.0 stored
 * @param moves null without a start
 */
record CenterFigures(
    int[] sites, double[] loads, @Nullable Service service, @Nullable Moves moves) {

  static CenterFigures of(Solution solution) {
    Placement placement = solution.placement();
    return new CenterFigures(
        placement.centers(), placement.loads(), placement.service(), solution.moves());
  }

  static CenterFigures of(CostCurve.Step step, Labels labels) {
    return new CenterFigures(
        step.centers(), step.loads(), step.service(), movesTo(labels, step.centers()));
  }

  /** A center that has failed was not closed. */
  static CenterFigures of(Assessment assessment, Labels labels) {
    Placement up = assessment.placement();
    int[] all =
        IntStream.concat(Arrays.stream(up.centers()), Arrays.stream(assessment.failed()))
            .sorted()
            .toArray();
    return new CenterFigures(up.centers(), up.loads(), up.service(), movesTo(labels, all));
  }

  private static @Nullable Moves movesTo(Labels labels, int[] centers) {
    int[] given = labels.start();
    if (given == null) {
      return null;
    }
    int[] start = Arrays.stream(given).sorted().toArray();
    return new Moves(without(centers, start), without(start, centers));
  }

  private static int[] without(int[] sites, int[] rising) {
    return Arrays.stream(sites).filter(site -> Arrays.binarySearch(rising, site) < 0).toArray();
  }

  Service.@Nullable Room room() {
    return service == null ? null : service.room();
  }

  /** The sites of the centers whose peak load is above their capacity. */
  int[] overloaded() {
    Service.Room room = room();
    return room == null
        ? new int[0]
        : Arrays.stream(room.overloaded()).map(i -> sites[i]).toArray();
  }

  /** The site's place among the centers; negative if it is none. */
  int positionOf(int site) {
    return Arrays.binarySearch(sites, site);
  }
}
