package io.holdfast.input.task;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Task;
import io.holdfast.engine.model.Problem;
import io.holdfast.input.Question;
import io.holdfast.input.Request;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.geography.Instance;
import org.jspecify.annotations.Nullable;

/** Joins a request's options and data into the engine's task. */
public final class TaskBuilder {
  private final ProblemParts parts;
  private final Options options;
  private final Reading reading;

  private TaskBuilder(ProblemParts parts) {
    this.parts = parts;
    options = parts.options;
    reading = parts.reading;
  }

  public static Request build(Options options, Instance instance, Reading reading) {
    var parts = new ProblemParts(options, instance, reading);
    Task task =
        reading.question == Question.EVALUATE
            ? EvaluationTask.build(parts)
            : new TaskBuilder(parts).search();
    return new Request(task, parts.labels(), instance.pointList(), parts.points.sourceIndices());
  }

  private Task search() {
    CenterCount count = options.count();
    int allowed = parts.sites.count() - parts.forbidden.length;
    int least = count.isStated() ? count.from() : allowed;
    checkCount(count, allowed, least);
    SolveOptions search = withAnchors(anchors(least));
    Problem problem =
        parts
            .problem(least, count.isStated() ? count.to() : allowed)
            .freeK(count.isFree())
            .required(parts.required)
            .forbidden(parts.forbidden)
            .minSeparation(options.minSeparation())
            .build();
    Double radius = count.radius();
    Double share = count.share();
    if (radius != null) {
      return new Task.Cover(problem, radius, search);
    }
    if (share != null) {
      return new Task.CoverShare(problem, share, search);
    }
    return reading.question.isCurve()
        ? new Task.Curve(problem, count.from(), count.to(), count.step(), search)
        : new Task.Place(problem, search);
  }

  private void checkCount(CenterCount count, int allowed, int least) {
    String available =
        Wording.count(allowed, "site")
            + (parts.forbidden.length > 0 ? " that 'forbidden' leaves" : "");
    if (!count.isStated() && options.l() > allowed) {
      throw reading.fatal(
          "/l",
          "l = %d is more than the %s, so no feasible placement exists. Lower l, or give more sites."
              .formatted(options.l(), available));
    }
    if (count.to() > allowed) {
      throw reading.fatal(
          reading.question.isCurve() ? "/k/to" : "/k",
          "k = %d is more than the %s, so no feasible placement exists. Lower k, or give more sites."
              .formatted(count.to(), available));
    }
    reading.limits.curveSteps().check(count.steps(), "/k", "values of k in the curve");
    if (parts.required.length > least) {
      reading.fault(
          "/required",
          "%d sites are required, but k is %d, so no feasible placement exists. Required sites count toward k: raise k, or require fewer."
              .formatted(parts.required.length, least));
    }
  }

  private int @Nullable [] anchors(int k) {
    if (!reading.fields.has(Field.ANCHORS) || reading.question.isCurve()) {
      return null;
    }
    int faults = reading.faultCount();
    int[] anchors = IdLists.resolve(Field.ANCHORS, parts.points, reading);
    int most = k / options.l();
    if (reading.faultCount() == faults && (anchors.length == 0 || anchors.length > most)) {
      reading.fault(
          "/anchors",
          "There are %d anchors, but there must be from 1 to %d, which is k / l rounded down."
              .formatted(anchors.length, most));
    }
    return anchors;
  }

  private SolveOptions withAnchors(int @Nullable [] anchors) {
    SolveOptions plain = options.search();
    return new SolveOptions(
        plain.improve(),
        plain.subroutine(),
        plain.swaps(),
        anchors,
        plain.timeLimit(),
        plain.seed(),
        plain.targetGap(),
        plain.failureReport());
  }
}
