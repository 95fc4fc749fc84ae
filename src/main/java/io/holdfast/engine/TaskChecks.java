package io.holdfast.engine;

import static io.holdfast.engine.model.Shapes.require;

import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Shapes;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;

/** Refuses a task that has no meaning, with an {@link IllegalArgumentException} that says why. */
final class TaskChecks {
  private TaskChecks() {}

  static void check(Task task) {
    Problem problem = task.problem();
    require(problem.clients().length > 0, "No point has a weight above 0.");
    if (task instanceof Task.Solve solve) {
      checkSearch(problem, solve.options());
    }
    if (task instanceof Task.Evaluate evaluate) {
      checkEvaluation(evaluate);
    } else if (task instanceof Task.Cover cover) {
      require(problem.objective() == Objective.CENTER, "A radius needs the objective CENTER.");
      require(cover.radius() >= 0, "The radius must be at least 0, but is %s.", cover.radius());
    } else if (task instanceof Task.CoverShare cover) {
      require(problem.cost().isCover(), "A share to cover needs a coverRadius.");
      double share = cover.share();
      require(share >= 0 && share <= 1, "The share must be from 0 to 1, but is %s.", share);
    } else if (task instanceof Task.Curve curve) {
      require(
          curve.from() <= curve.to() && curve.step() >= 1,
          "A curve needs from <= to and a step of at least 1.");
      checkCount(problem, curve.from());
      checkCount(problem, curve.to());
    }
  }

  private static void checkSearch(Problem problem, SolveOptions options) {
    for (int site : problem.required()) {
      require(!problem.isForbidden(site), "Site %d is both required and forbidden.", site);
    }
    checkCount(problem, problem.k());
    checkObjective(problem);
    require(
        problem.centersAreClients() || problem.space().sitesArePoints(),
        "centersAreClients can be false only where the sites are the points.");
    require(
        problem.minSeparation() == 0 || problem.space().betweenSites() != null,
        "minSeparation needs distances between sites, which this space does not have.");
    checkOptions(problem, options);
  }

  private static void checkCount(Problem problem, int k) {
    int sites = problem.allowedSites().length;
    require(k <= sites, "k is %d, but only %d sites may open.", k, sites);
    require(k >= problem.maxL(), "k is %d, but a point needs l = %d centers.", k, problem.maxL());
    int required = problem.required().length;
    require(k >= required, "k is %d, but %d sites are required.", k, required);
  }

  private static void checkObjective(Problem problem) {
    Cost cost = problem.cost();
    if (problem.objective() == Objective.MEDIAN) {
      require(problem.outliers() == 0, "outliers need the objective CENTER.");
      require(problem.centersAreClients(), "centersAreClients false needs the objective CENTER.");
    } else {
      require(!cost.hasOpeningCosts(), "Under the objective CENTER, openingCosts need a budget.");
      require(
          cost.isLthDistance(),
          "A charge, rankWeights, failureProbability, coverRadius and maxDistance need the objective MEDIAN.");
    }
  }

  private static void checkOptions(Problem problem, SolveOptions options) {
    require(
        options.subroutine().objective() == problem.objective(),
        "The subroutine %s does not serve the objective %s.",
        options.subroutine(),
        problem.objective());
    Duration limit = options.timeLimit();
    require(limit == null || !limit.isNegative(), "timeLimit must not be negative.");
    require(options.targetGap() >= 0, "targetGap must be at least 0.");
    int[] anchors = options.anchors();
    if (anchors != null) {
      require(anchors.length > 0, "anchors must hold a point, or be null.");
      Shapes.requireSites("anchors", anchors, problem.pointCount());
    }
  }

  private static void checkEvaluation(Task.Evaluate task) {
    Problem problem = task.problem();
    BitSet centers = Shapes.requireSites("centers", task.centers(), problem.siteCount());
    Shapes.requireSites("failed", task.failed(), problem.siteCount());
    require(Arrays.stream(task.failed()).allMatch(centers::get), "A failed site is no center.");
    int[] lists = task.assignments();
    if (lists != null) {
      require(
          lists.length % problem.pointCount() == 0,
          "assignments must have a row of the same length for each of the %d points.",
          problem.pointCount());
      require(
          Arrays.stream(lists).allMatch(site -> site < 0 || centers.get(site)),
          "assignments holds a site that is no center.");
    }
  }
}
