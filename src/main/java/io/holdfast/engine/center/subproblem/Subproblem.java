package io.holdfast.engine.center.subproblem;

import io.holdfast.engine.model.Problem;
import java.util.Arrays;

/**
 * The part of a problem that a search sees.
 *
 * @param points clients, rising
 * @param sites sites that are not forbidden, rising; the current centers are among them
 * @param outliers how many of these points may go unserved
 */
public record Subproblem(int[] points, int[] sites, int outliers) {
  public static Subproblem whole(Problem problem) {
    return new Subproblem(problem.clients(), problem.allowedSites(), problem.outliers());
  }

  boolean hasSite(int site) {
    return Arrays.binarySearch(sites, site) >= 0;
  }
}
