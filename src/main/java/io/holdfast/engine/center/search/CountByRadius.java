package io.holdfast.engine.center.search;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.core.Radii;
import io.holdfast.engine.center.local.GreedyCover;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Fewer centers for inputs with many points to each: guesses their number, searches for the least
 * radius with that many, and corrects the guess by how far that radius is off.
 */
public final class CountByRadius implements CountSearch {
  /** About how many centers a searched cover of the plane has, for each one of a greedy cover. */
  public static final double FIRST_GUESS = 0.65;

  /** The guess is corrected by no more than this factor at once, as the plane is only a guess. */
  private static final double LEAST_CORRECTION = 0.7;

  /** Greedy additions to a trial that falls short raise its number by more than this factor. */
  private static final double GREEDY_EXCESS = 1.2;

  /** A trial is looked at so often in its work. */
  private static final int STEPS = 10;

  private final Problem problem;
  private final double radius;
  private final SplittableRandom random;
  private @Nullable RadiusSearch trial;
  private int[] latest;
  private int[] activeClients = {};
  private int guess;
  private int tried;
  private long trialWork;
  private long trialLeft;

  /** Each of the first trials will take about {@code trialWork}. */
  public CountByRadius(
      Problem problem, double radius, int[] start, long trialWork, SplittableRandom random) {
    this.problem = problem;
    this.radius = radius;
    this.random = random;
    this.trialWork = trialWork;
    latest = start;
    guess = (int) (FIRST_GUESS * start.length);
  }

  @Override
  public int[] shrink(int[] known, int bound, Work work) {
    int[] best = known;
    while (bound < best.length && !work.isDone()) {
      if (trial == null) {
        guess = Math.max(bound, Math.min(guess, best.length - 1));
        trial = begin(best, work);
        trialLeft = trialWork;
        tried = guess;
      }
      if (trial == null) {
        latest = best;
        guess = (guess + best.length + 1) / 2;
        continue;
      }
      Work part = work.part(trialWork / STEPS + 1);
      trial.run(0, part);
      trialLeft -= part.spent();
      activeClients = trial.activeClients();
      boolean enough = trial.best().cost() <= radius;
      if (enough || (trialLeft <= 0 && trial.isAtRest()) || work.hasExpired()) {
        best = conclude(trial, best, work);
        // A trial that is all but enough is better taken further than begun again.
        trial = guess == tried && tried < best.length ? trial : null;
        trialLeft = trialWork;
      }
    }
    return best;
  }

  /** Null if the guessed number of centers, as first placed, leave some point unreached. */
  private @Nullable RadiusSearch begin(int[] best, Work work) {
    Problem sized = problem.toBuilder().k(guess).build();
    var centers = new CenterSlots(sized, problem.allowedSites());
    centers.addWhatFits(problem.required(), work);
    centers.addWhatFits(Selection.sample(latest, latest.length, random), work);
    centers.addWhatFits(best, work);
    Scored start = Radii.score(sized, centers.toArray(), work);
    if (centers.size() < guess || centers.overspent() >= 0 || Double.isInfinite(start.cost())) {
      return null;
    }
    return RadiusSearch.of(sized, start, 1.3 * radius, trialWork, random, work);
  }

  /** Whether a known cover has so few centers that no greedy additions to a trial could beat it. */
  private boolean isClose(int[] best) {
    return best.length < GREEDY_EXCESS * tried;
  }

  /** Corrects the guess, and returns the fewest centers that keep the radius. */
  private int[] conclude(RadiusSearch ended, int[] best, Work work) {
    ended.finish(work);
    Scored found = ended.best();
    latest = found.centers();
    // In the plane, the number of centers falls with the square of the radius.
    double ratio = found.cost() <= 0 ? 0 : ended.estimate() / radius;
    double factor = Math.max(LEAST_CORRECTION, Math.min(1 / LEAST_CORRECTION, ratio * ratio));
    int[] cover = latest;
    if (found.cost() > radius && !isClose(best)) {
      var centers = new CenterSlots(problem, problem.allowedSites());
      centers.reset(latest, work);
      GreedyCover.cover(problem, radius, centers, work);
      cover = centers.toArray();
    }
    boolean fewer =
        cover.length < best.length
            && (found.cost() <= radius || cover.length > latest.length)
            && Radii.score(problem, cover, work).cost() <= radius
            && CenterSlots.fitTogether(problem, cover);
    int[] fewest = fewer ? cover : best;
    int wanted = (int) Math.round(tried * factor);
    guess = Math.min(fewest.length - 1, found.cost() > radius ? Math.max(tried, wanted) : wanted);
    return fewest;
  }

  @Override
  public int[] activeClients() {
    return activeClients;
  }
}
