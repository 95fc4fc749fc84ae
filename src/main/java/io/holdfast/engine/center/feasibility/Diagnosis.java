package io.holdfast.engine.center.feasibility;

import io.holdfast.engine.center.core.Radii;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Slack;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Quickselect;
import io.holdfast.engine.work.Work;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts into words why a question has no answer, and which values would give it one. */
final class Diagnosis {
  /** The work after which values are no longer tightened, nor more than one sought. */
  private static final long WORK = 600 * Work.MILLISECOND;

  /** An asked value is shown with these digits, which drops its slack. */
  private static final MathContext DIGITS = new MathContext(12);

  private final CoverQuestion question;
  private final Problem problem;
  private final Work work;
  private final Remedies remedies;
  private final List<Limit> limits;

  Diagnosis(CoverQuestion question, Budget budget) {
    this.question = question;
    problem = question.problem();
    work = Work.assuring(budget, WORK, WORK / 4);
    remedies = new Remedies(work);
    limits = Limit.of(question, work);
  }

  InfeasibleException explain(boolean proven) {
    InfeasibleException atPoint = remotestPoint();
    if (atPoint != null) {
      return atPoint;
    }
    boolean ofCenters = problem.constraints().sitesCompete() && centersAloneFail(proven);
    var changes = new LinkedHashMap<String, String>();
    for (Limit limit : limits) {
      if (changes.isEmpty() || !work.isDone()) {
        remedies.find(limit).ifPresent(value -> changes.put(limit.field(), change(limit, value)));
      }
    }
    String field = changes.keySet().stream().findFirst().orElseGet(() -> suspect(ofCenters));
    String advice =
        changes.isEmpty()
            ? generalAdvice(ofCenters)
            : "It works if you " + String.join(", or ", changes.values()) + ".";
    String cause = (ofCenters ? demandOnCenters() : demandOnPoints()) + ". " + advice;
    return proven
        ? InfeasibleException.proven(field, cause)
        : InfeasibleException.notFound(field, cause + " A longer 'timeLimit' may also help.");
  }

  private boolean centersAloneFail(boolean proven) {
    Verdict verdict = remedies.decide(question.withoutClients());
    return proven ? verdict.isImpossible() : !verdict.isFound();
  }

  /**
   * Names the remotest of the points that all sites together would not serve, if those are too
   * many.
   */
  private @Nullable InfeasibleException remotestPoint() {
    String field = question.radiusField();
    if (field == null) {
      return null;
    }
    int[] sites = problem.allowedSites();
    Evaluation allOpen = Radii.evaluate(problem, sites, work);
    int[] payers = Arrays.stream(problem.clients()).filter(allOpen::pays).toArray();
    int[] unserved =
        Arrays.stream(payers)
            .filter(point -> allOpen.distance(point) > question.radius())
            .toArray();
    if (unserved.length <= problem.outliers()) {
      return null;
    }
    double[] distances = Arrays.stream(unserved).mapToDouble(allOpen::distance).toArray();
    int point = unserved[Indices.ofLargest(distances)];
    double least = Quickselect.largest(distances, distances.length, problem.outliers());
    String cause =
        "Point '%s' has fewer than l = %d %s within '%s' %s%s. %s, lower 'l'%s."
            .formatted(
                problem.names().point(point),
                problem.l(point),
                problem.zones() == null ? "usable sites" : "zones",
                field,
                askedRadius(),
                unserved.length > 1 ? ", as do %d points in all".formatted(unserved.length) : "",
                Double.isFinite(least) ? widerRadius(field, Remedies.tidy(least)) : "Connect it",
                problem.objective() == Objective.CENTER
                    ? ", add sites or allow 'outliers'"
                    : " or add sites");
    return InfeasibleException.atPoint(point, cause);
  }

  /** No radius under {@code least} works, and other limits may call for more. */
  private String widerRadius(String field, double least) {
    Limit limit = limits.stream().filter(one -> one.field().equals(field)).findAny().orElseThrow();
    if (remedies.works(limit, least)) {
      return "Raise '%s' to at least %s".formatted(field, number(least));
    }
    OptionalDouble value = remedies.find(limit);
    return value.isPresent()
        ? "Raise '%s' to %s".formatted(field, number(value.getAsDouble()))
        : "Raise '%s' and relax the other limits".formatted(field);
  }

  private static String change(Limit limit, double value) {
    String verb = value > limit.asked() ? "raise" : "lower";
    return "%s '%s' to %s".formatted(verb, limit.field(), number(value));
  }

  /** The field to name when no single change is known to help. */
  private String suspect(boolean ofCenters) {
    String field = question.radiusField();
    return ofCenters ? limits.get(0).field() : field == null ? "k" : field;
  }

  private String generalAdvice(boolean ofCenters) {
    String fields =
        limits.stream()
            .map(limit -> "'" + limit.field() + "'")
            .collect(Collectors.joining(" and "));
    String relax = limits.size() > 1 ? "Relax " + fields + " together, lower" : "Lower";
    return relax + (ofCenters ? " 'l', or free more sites." : " 'l', or add sites.");
  }

  private String demandOnCenters() {
    return "%s%d center%s must open%s"
        .formatted(
            question.hasFixedCount() ? "" : "At least ",
            question.least(),
            question.least() == 1 ? "" : "s",
            given(siteRules()));
  }

  private String demandOnPoints() {
    List<String> rules = siteRules();
    if (problem.zones() != null) {
      rules.add("that a point's centers lie in different zones");
    }
    String field = question.radiusField();
    return "Every point must reach l %s%s%s%s"
        .formatted(
            question.hasFixedCount() ? "of the k = %d centers".formatted(problem.k()) : "centers",
            field == null ? "" : " within '%s' %s".formatted(field, askedRadius()),
            problem.outliers() == 0
                ? ""
                : ", for all but %d outliers".formatted(problem.outliers()),
            given(rules));
  }

  private List<String> siteRules() {
    List<String> rules = new ArrayList<>();
    for (SpendingLimit limit : problem.constraints().spendingLimits()) {
      String value =
          limit.field().equals("budget") ? withoutSlack(limit.limit()) : number(limit.limit());
      rules.add("'%s' %s".formatted(limit.field(), value));
    }
    if (problem.minSeparation() > 0) {
      rules.add("'minSeparation' " + number(problem.minSeparation()));
    }
    if (problem.required().length > 0) {
      rules.add("the 'required' sites");
    }
    if (problem.allowedSites().length < problem.siteCount()) {
      rules.add("the 'forbidden' sites");
    }
    return rules;
  }

  private static String given(List<String> rules) {
    return rules.isEmpty() ? "" : ", given " + String.join(" and ", rules);
  }

  private String askedRadius() {
    return withoutSlack(question.radius());
  }

  private static String withoutSlack(double limit) {
    return number(new BigDecimal(limit / Slack.atMost(1)).round(DIGITS).doubleValue());
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
