package io.holdfast.input.task;

import io.holdfast.engine.Task;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Checks the caller's own centers and lists, and makes the task of scoring them. */
final class EvaluationTask {
  private final ProblemParts parts;
  private final Reading reading;
  private final PlaceList sites;
  private final int[] centers;
  private final int[] failed;
  private final BitSet open;

  private EvaluationTask(ProblemParts parts) {
    this.parts = parts;
    reading = parts.reading;
    sites = parts.sites;
    centers = IdLists.resolve(Field.CENTERS, sites, reading);
    failed = IdLists.resolve(Field.FAILED, sites, reading);
    open = ProblemParts.setOf(centers);
  }

  static Task.Evaluate build(ProblemParts parts) {
    return new EvaluationTask(parts).task();
  }

  private Task.Evaluate task() {
    reading.stopIfFaulty();
    checkCenters();
    Value lists = reading.fields.take(Field.ASSIGNMENTS);
    Problem problem = parts.problem(centers.length, centers.length).build();
    int[] assignments = lists == null ? null : assignments(lists, problem);
    reading.stopIfFaulty();
    double separation = parts.options.minSeparation();
    warnOfBroken("required", Arrays.stream(parts.required).anyMatch(site -> !open.get(site)));
    warnOfBroken("forbidden", Arrays.stream(parts.forbidden).anyMatch(open::get));
    warnOfBroken(
        "minSeparation",
        separation > 0
            && !Separation.holds(problem.toBuilder().minSeparation(separation).build(), centers));
    Arrays.sort(centers);
    Arrays.sort(failed);
    return new Task.Evaluate(problem, centers, failed, assignments);
  }

  private void checkCenters() {
    int l = parts.options.l();
    if (centers.length < l) {
      throw reading.fatal(
          centers.length == 0 ? "/centers" : "/l",
          "l = %d is more than the %s. Give more centers, or lower l."
              .formatted(l, Wording.count(centers.length, "center")));
    }
    for (int i = 0; i < failed.length; i++) {
      if (!open.get(failed[i])) {
        reading.fault(
            "/failed/" + i,
            sites.nameOf(failed[i])
                + " is not among the 'centers', so it cannot fail. Remove it, or add it there.");
      }
    }
    reading.stopIfFaulty();
    if (failed.length == centers.length) {
      reading.fault(
          "/failed",
          "Every center has failed, so there is nothing to score. Leave at least one up.");
    }
  }

  /** The lists in rows of one length, filled up with -1. */
  private int @Nullable [] assignments(Value value, Problem problem) {
    if (value == Value.Literal.NULL) {
      return null;
    }
    String pointer = Field.ASSIGNMENTS.pointer();
    if (!(value instanceof Value.SiteLists lists)) {
      throw reading.fatal(
          pointer,
          "'assignments' must be JSON with a list of site indices for each point, as a result gives it: [[0, 2], [2, 0]].");
    }
    int points = problem.pointCount();
    if (lists.ends().length != points) {
      throw reading.fatal(
          pointer,
          "'assignments' has %s, but there are %d points. Give one for each, in their order."
              .formatted(Wording.count(lists.ends().length, "list"), points));
    }
    int width = 1;
    for (int point = 0; point < points; point++) {
      width = Math.max(width, problem.l(point));
    }
    reading.meter.reserve(4L * points * width);
    int[] rows = new int[points * width];
    Arrays.fill(rows, -1);
    for (int point = 0; point < points; point++) {
      fillRow(lists, point, problem, rows, point * width);
    }
    return rows;
  }

  private void fillRow(Value.SiteLists lists, int point, Problem problem, int[] rows, int row) {
    int from = point == 0 ? 0 : lists.ends()[point - 1];
    int length = lists.ends()[point] - from;
    if (length > problem.l(point)) {
      reading.fault(
          "/assignments/" + point,
          "The list of %s has %d centers, but its l is %d. Shorten it, or raise l."
              .formatted(parts.points.nameOf(point), length, problem.l(point)));
      return;
    }
    for (int rank = 0; rank < length; rank++) {
      int given = lists.sites()[from + rank];
      int site = given >= 0 ? given : sites.indexOf(lists.ids().get(~given));
      String fault =
          site >= 0 && open.get(site)
              ? clash(site, problem, rows, row, rank)
              : noCenter(given, lists);
      if (fault != null) {
        reading.fault("/assignments/" + point + "/" + rank, fault);
        return;
      }
      rows[row + rank] = site;
    }
  }

  private static String noCenter(int given, Value.SiteLists lists) {
    return "The site with the %s is not among the 'centers'. In 'assignments' a number is a site's index, from 0, and text is its id."
        .formatted(given >= 0 ? "index " + given : "id " + Wording.quote(lists.ids().get(~given)));
  }

  /** What is wrong with this center after the earlier ones of its row, or null. */
  private @Nullable String clash(int site, Problem problem, int[] rows, int row, int rank) {
    for (int at = row; at < row + rank; at++) {
      if (rows[at] == site) {
        return "The center %s is in the list twice. List it once.".formatted(sites.nameOf(site));
      }
      if (problem.zone(rows[at]) == problem.zone(site)) {
        return "The centers %s and %s are in one zone, so they fail together. List one of each zone."
            .formatted(sites.nameOf(rows[at]), sites.nameOf(site));
      }
    }
    return null;
  }

  private void warnOfBroken(String field, boolean broken) {
    if (broken) {
      reading.warn(
          "constraint-broken",
          "The centers do not keep to '" + field + "'. They were scored all the same.");
    }
  }
}
