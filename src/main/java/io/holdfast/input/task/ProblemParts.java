package io.holdfast.input.task;

import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.input.Labels;
import io.holdfast.input.Question;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.geography.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the options against the data, and holds what every kind of task takes from both. */
final class ProblemParts {
  final Options options;
  final Reading reading;
  final PlaceList points;
  final PlaceList sites;
  final int[] required;
  final int[] forbidden;
  private final Instance instance;
  private final double @Nullable [] weights;
  private final int @Nullable [] zones;
  private final int @Nullable [] start;
  private final double @Nullable [] capacities;
  private final double @Nullable [] demands;
  private final double @Nullable [] openingCosts;
  private final PlaceNames names;

  ProblemParts(Options options, Instance instance, Reading reading) {
    this.options = options;
    this.instance = instance;
    this.reading = reading;
    points = instance.points();
    sites = instance.sites();
    var requested = new RequestedColumns(points, sites, reading);
    capacities = requested.capacities();
    demands = requested.demands(points::weightOf);
    openingCosts = requested.openingCosts();
    requested.checkNames();
    boolean weighted = points.values.has(PlaceAttribute.WEIGHT);
    weights = weighted ? points.values.drain(PlaceAttribute.WEIGHT, point -> 1) : null;
    zones = sites.values.zones();
    required = IdLists.resolve(Field.REQUIRED, sites, reading);
    forbidden = IdLists.resolve(Field.FORBIDDEN, sites, reading);
    int[] startSites = IdLists.resolve(Field.START, sites, reading);
    start = startSites.length == 0 ? null : startSites;
    Labels.Places pointLabels = points.toLabels();
    names =
        new PlaceNames(
            pointLabels,
            sites == points ? pointLabels : sites.toLabels(),
            sites.values.zoneNames(),
            instance.unit());
    checkClients();
    checkSites();
  }

  /** The last checks, and all of the problem but required, forbidden and minSeparation. */
  Problem.Builder problem(int leastK, int k) {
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
    Problem.Builder problem =
        Problem.builder(reading.question.objective(), instance.space(), k, options.l())
            .weights(weights)
            .pointL(pointL)
            .zones(zones)
            .centersAreClients(options.centersAreClients())
            .outliers(options.outliers())
            .openingCosts(openingCosts)
            .budget(options.budget())
            .start(start)
            .maxMoves(options.maxMoves())
            .capacities(room())
            .names(names);
    options.payment().applyTo(problem);
    return problem;
  }

  /** All that the writers need. Call it last, since it takes the warnings. */
  Labels labels() {
    return new Labels(
        reading.question,
        names.points(),
        names.sites(),
        sites == points,
        instance.geographic(),
        weights,
        zones,
        names.zones(),
        instance.unit(),
        reading.columns(),
        reading.warnings(),
        demands,
        start,
        instance.attribution());
  }

  /** An evaluation with a demand or a reserve and no capacity tells the peak loads. */
  private @Nullable Capacities room() {
    if (capacities == null && demands == null && !reading.fields.has(Field.RESERVE)) {
      return null;
    }
    double[] taken = demands != null ? demands : weights;
    return new Capacities(
        capacities != null ? capacities : filled(sites, Double.POSITIVE_INFINITY),
        taken != null ? taken : filled(points, 1),
        options.reserve());
  }

  private double[] filled(PlaceList places, double value) {
    reading.meter.reserve(8L * places.count());
    double[] all = new double[places.count()];
    Arrays.fill(all, value);
    return all;
  }

  private int @Nullable [] pointL(int k) {
    if (!points.values.has(PlaceAttribute.L)) {
      return null;
    }
    if (options.payment().rankWeights() != null) {
      reading.fault(
          Field.RANK_WEIGHTS.pointer(),
          "'rankWeights' has no meaning where points have their own 'l': it has one number for each of l centers. Use 'failureProbability', or give all points the same l.");
    }
    double[] given = points.values.drain(PlaceAttribute.L, point -> 0);
    int[] own = new int[given.length];
    for (int point = 0; point < own.length; point++) {
      own[point] = given[point] == 0 ? options.l() : (int) given[point];
      if (given[point] > k) {
        points.faultAt(
            point,
            "/l",
            "Its l = %d is more than the %s. Lower it, or allow more centers."
                .formatted(own[point], Wording.count(k, "center")));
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
    Question question = reading.question;
    boolean largest = question != Question.EVALUATE && question.objective() == Objective.CENTER;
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
            "The site %s is both required and forbidden. Take it out of one list."
                .formatted(sites.nameOf(required[i])));
      }
    }
    if (!options.centersAreClients() && sites != points) {
      reading.fault(
          "/centersAreClients",
          "'centersAreClients': false has no meaning unless the sites are the points. Remove it, or give no 'sites' and no rectangular 'matrix'.");
    }
    if (options.minSeparation() > 0 && !instance.hasSiteDistances()) {
      reading.fault(
          "/minSeparation",
          "'minSeparation' needs the distances between sites, which this matrix does not give. Remove it, or send a square matrix without 'sites'.");
    }
    if (sites != points && points.values.hasZones()) {
      if (sites.values.hasZones()) {
        reading.ignoredMembers(List.of("zone"));
      } else {
        reading.fault(
            "/points",
            "A point's 'zone' has no meaning where the sites are not the points. Give the zones to the 'sites'.");
      }
    }
  }

  static BitSet setOf(int[] places) {
    var set = new BitSet();
    Arrays.stream(places).forEach(set::set);
    return set;
  }
}
