package io.holdfast.input.task;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Task;
import io.holdfast.engine.model.Names;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.input.Labels;
import io.holdfast.input.Question;
import io.holdfast.input.Request;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.geography.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the options against the data, and joins them into the engine's task. */
public final class TaskBuilder {
  private final Question question;
  private final Options options;
  private final Instance layout;
  private final Reading reading;
  private final PlaceList points;
  private final PlaceList sites;
  private final double @Nullable [] weights;
  private final int @Nullable [] zones;
  private final int[] required;
  private final int[] forbidden;

  private TaskBuilder(Options options, Instance layout, Reading reading) {
    this.question = reading.question;
    this.options = options;
    this.layout = layout;
    this.reading = reading;
    points = layout.points();
    sites = layout.sites();
    weights = points.drainWeights();
    zones = sites.zones();
    required = IdLists.resolve(Field.REQUIRED, sites, reading);
    forbidden = IdLists.resolve(Field.FORBIDDEN, sites, reading);
  }

  public static Request build(Options options, Instance layout, Reading reading) {

    return new TaskBuilder(options, layout, reading).request();
  }

  private Request request() {
    checkClients();
    checkSites();
    Labels.Places pointLabels = points.toLabels();
    Labels.Places siteLabels = sites == points ? pointLabels : sites.toLabels();
    List<String> zoneNames = sites.zoneNames();
    var names = new IdNames(pointLabels.ids(), siteLabels.ids(), zoneNames);
    Task task = question == Question.EVALUATE ? evaluation(names) : search(names);
    var labels =
        new Labels(
            question,
            pointLabels,
            siteLabels,
            sites == points,
            layout.geographic(),
            weights,
            zones,
            zoneNames,
            layout.unit(),
            reading.columns(),
            reading.warnings());
    return new Request(task, labels, layout.pointList());
  }

  private Task search(Names names) {
    CenterCount demand = options.demand();
    int allowed = sites.count() - forbidden.length;
    Double radius = demand.radius();
    String available =
        Wording.count(allowed, "site") + (forbidden.length > 0 ? " that 'forbidden' leaves" : "");
    if (radius != null && options.l() > allowed) {
      throw reading.fatal(
          "/l",
          "l = %d is more than the %s, so no feasible placement exists. Lower l, or give more sites."
              .formatted(options.l(), available));
    }
    if (demand.to() > allowed) {
      throw reading.fatal(
          question.isCurve() ? "/k/to" : "/k",
          "k = %d is more than the %s, so no feasible placement exists. Lower k, or give more sites."
              .formatted(demand.to(), available));
    }
    reading.limits.curveSteps().check(demand.steps(), "/k", "values of k in the curve");
    int least = radius == null ? demand.from() : allowed;
    if (required.length > least) {
      reading.fault(
          "/required",
          "%d sites are required, but k is %d, so no feasible placement exists. Required sites count toward k: raise k, or require fewer."
              .formatted(required.length, least));
    }
    SolveOptions plain = options.search();
    var search =
        new SolveOptions(
            plain.improve(),
            plain.subroutine(),
            plain.swaps(),
            anchors(least),
            plain.timeLimit(),
            plain.seed());
    Problem problem =
        problem(least, radius == null ? demand.to() : allowed, names)
            .required(required)
            .forbidden(forbidden)
            .minSeparation(options.minSeparation())
            .build();
    if (radius != null) {
      return new Task.Cover(problem, radius, search);
    }
    return question.isCurve()
        ? new Task.Curve(problem, demand.from(), demand.to(), demand.step(), search)
        : new Task.Place(problem, search);
  }

  private int @Nullable [] anchors(int k) {
    if (!reading.fields.has(Field.ANCHORS) || question.isCurve()) {
      return null;
    }
    int faults = reading.faultCount();
    int[] anchors = IdLists.resolve(Field.ANCHORS, points, reading);
    int most = k / options.l();
    if (reading.faultCount() == faults && (anchors.length == 0 || anchors.length > most)) {
      reading.fault(
          "/anchors",
          "There are %d anchors, but there must be from 1 to %d, which is k / l rounded down."
              .formatted(anchors.length, most));
    }
    return anchors;
  }

  private Task evaluation(Names names) {
    int[] centers = IdLists.resolve(Field.CENTERS, sites, reading);
    int[] failed = IdLists.resolve(Field.FAILED, sites, reading);
    reading.stopIfFaulty();
    BitSet open = setOf(centers);
    if (centers.length < options.l()) {
      throw reading.fatal(
          centers.length == 0 ? "/centers" : "/l",
          "l = %d is more than the %s. Give more centers, or lower l."
              .formatted(options.l(), Wording.count(centers.length, "center")));
    }
    for (int i = 0; i < failed.length; i++) {
      if (!open.get(failed[i])) {
        reading.fault(
            "/failed/" + i,
            Wording.quote(sites.idOf(failed[i]))
                + " is not among the 'centers', so it cannot fail. Remove it, or add it there.");
      }
    }
    reading.stopIfFaulty();
    if (failed.length == centers.length) {
      reading.fault(
          "/failed",
          "Every center has failed, so there is nothing to score. Leave at least one up.");
    }
    Problem problem = problem(centers.length, centers.length, names).build();
    warnOfBroken("required", Arrays.stream(required).anyMatch(site -> !open.get(site)));
    warnOfBroken("forbidden", Arrays.stream(forbidden).anyMatch(open::get));
    warnOfBroken(
        "minSeparation",
        options.minSeparation() > 0
            && !Separation.holds(
                problem.toBuilder().minSeparation(options.minSeparation()).build(), centers));
    Arrays.sort(centers);
    Arrays.sort(failed);
    return new Task.Evaluate(problem, centers, failed);
  }

  private void warnOfBroken(String field, boolean broken) {
    if (broken) {
      reading.warn(
          "constraint-broken",
          "The centers do not keep to '" + field + "'. They were scored all the same.");
    }
  }

  /** The last checks, and all of the problem but its constraints on the centers. */
  private Problem.Builder problem(int leastK, int k, Names names) {
    int[] pointL = pointL(leastK);
    reading.fields.refuseUnused();
    reading.stopIfFaulty();
    int mostL = pointL == null ? options.l() : Arrays.stream(pointL).max().orElse(0);
    reading
        .limits
        .resultCells()
        .check((long) points.count() * mostL, "/l", "assignments in the result (points times l)");
    reading.meter.reserve(
        8L * points.count() + (zones == null && forbidden.length == 0 ? 0 : 8L * sites.count()));
    return Problem.builder(question.objective(), layout.space(), k, options.l())
        .weights(weights)
        .pointL(pointL)
        .zones(zones)
        .centersAreClients(options.centersAreClients())
        .outliers(options.outliers())
        .charge(options.charge())
        .names(names);
  }

  private int @Nullable [] pointL(int k) {
    int[] own = points.ownLs();
    for (int point = 0; own != null && point < own.length; point++) {
      if (own[point] > k) {
        points.faultAt(
            point,
            "/l",
            "Its l = %d is more than the %s. Lower it, or allow more centers."
                .formatted(own[point], Wording.count(k, "center")));
      } else if (own[point] == 0) {
        own[point] = options.l();
      }
    }
    return own;
  }

  private void checkClients() {
    long clients =
        weights == null
            ? points.count()
            : Arrays.stream(weights).filter(weight -> weight > 0).count();
    if (clients == 0) {
      reading.fault(
          "/points",
          "Every weight is 0, so there is no one to serve. Give some point a weight above 0.");
    } else if (options.outliers() >= clients) {
      reading.fault(
          "/outliers",
          "%d outliers would leave out all of the %s. Give fewer."
              .formatted(options.outliers(), Wording.count(clients, "client")));
    }
    boolean largest = question == Question.FTC || question == Question.FTC_CURVE;
    if (largest && weights != null) {
      var range = Arrays.stream(weights).filter(weight -> weight > 0).summaryStatistics();
      if (range.getMin() < range.getMax()) {
        reading.warn(
            "weights-not-in-cost",
            "Weights do not scale the cost on /ftc, which is the largest distance. They count in the loads, and 0 marks a point that is no client.");
      }
    }
  }

  private void checkSites() {
    BitSet barred = setOf(forbidden);
    for (int i = 0; i < required.length; i++) {
      if (barred.get(required[i])) {
        reading.fault(
            "/required/" + i,
            "The site "
                + Wording.quote(sites.idOf(required[i]))
                + " is both required and forbidden. Take it out of one list.");
      }
    }
    if (!options.centersAreClients() && sites != points) {
      reading.fault(
          "/centersAreClients",
          "'centersAreClients': false has no meaning unless the sites are the points. Remove it, or give no 'sites' and no rectangular 'matrix'.");
    }
    if (options.minSeparation() > 0 && !layout.hasSiteDistances()) {
      reading.fault(
          "/minSeparation",
          "'minSeparation' needs the distances between sites, which this matrix does not give. Remove it, or send a square matrix without 'sites'.");
    }
    if (sites != points && points.hasZones()) {
      if (sites.hasZones()) {
        reading.ignoredMembers(List.of("zone"));
      } else {
        reading.fault(
            "/points",
            "A point's 'zone' has no meaning where the sites are not the points. Give the zones to the 'sites'.");
      }
    }
  }

  private static BitSet setOf(int[] places) {
    var set = new BitSet();
    Arrays.stream(places).forEach(set::set);
    return set;
  }
}
