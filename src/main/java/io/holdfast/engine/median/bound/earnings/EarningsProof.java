package io.holdfast.engine.median.bound.earnings;

import io.holdfast.engine.median.bound.relaxation.SiteChoice;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Quickselect;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;

/**
 * Turns bids into a lower bound on the real problem: what the clients pay, less the most that any
 * allowed centers earn. It keeps a ceiling on every site's earnings, and lowers the highest ones
 * first, since only those count. So it can stop at any time, and it ends when the sites at the top
 * have their exact earnings.
 *
 * @param <T> some sites whose ceilings one step lowers
 */
public abstract class EarningsProof<T> {
  /** Covers the rounding in any sum over the clients, and in what a distance is compared with. */
  static final double ROUNDING = 1e-8;

  final Bids bids;
  final Problem problem;

  /** For each site, no less than it earns, but for {@link #ROUNDING}. */
  final double[] ceilings;

  private final IntToDoubleFunction prices;
  private final double paid;
  private final PriorityQueue<Waiting<T>> waiting = new PriorityQueue<>();
  private int unsettled;

  /** Ties go by a scrambled number, which scatters the sites that nothing is known of. */
  private record Waiting<T>(double gain, int tie, T sites) implements Comparable<Waiting<T>> {
    @Override
    public int compareTo(Waiting<T> other) {
      return gain == other.gain
          ? Integer.compare(tie, other.tie)
          : Double.compare(other.gain, gain);
    }
  }

  /**
   * Which sites matter. It steers the work, and has no part in the proof.
   *
   * @param prices for each site, what it must earn more than others to be as good
   * @param centers how many of the best sites should get their exact earnings
   */
  public record Focus(IntToDoubleFunction prices, int centers) {}

  EarningsProof(Bids bids, Focus focus) {
    this.bids = bids;
    problem = bids.problem;
    prices = focus.prices();
    unsettled = focus.centers();
    paid = bids.paid();
    ceilings = new double[problem.siteCount()];
    Arrays.fill(ceilings, paid);
  }

  /** The highest {@link #gain} among these sites. */
  abstract double highestGain(T sites);

  /** Whether this is one site, whose ceiling is what it earns. */
  abstract boolean isExact(T sites);

  /** Lowers ceilings for each of these, and {@link #queue}s what is left to do about them. */
  abstract void tighten(List<T> batch, Work work);

  /** How many steps to take at once, so that idle threads can help. */
  abstract int batchSize();

  /** No less than the site earns above its price. */
  public final double gain(int site) {
    return problem.isRequired(site)
        ? Double.MAX_VALUE
        : ceilings[site] - prices.applyAsDouble(site);
  }

  final void queue(T sites, int number) {
    waiting.add(new Waiting<>(highestGain(sites), number * 0x9E3779B9, sites));
  }

  public final boolean isFinished() {
    return unsettled <= 0 || waiting.isEmpty();
  }

  /** Goes on until it is finished, or the work is done. */
  public final void advance(Work work) {
    var batch = new ArrayList<T>();
    while (!isFinished() && !work.isDone()) {
      batch.clear();
      while (batch.size() < batchSize() && !isFinished()) {
        Waiting<T> top = waiting.remove();
        double gain = highestGain(top.sites);
        work.spend(200);
        if (gain < top.gain) {
          waiting.add(new Waiting<>(gain, top.tie, top.sites));
        } else if (!isExact(top.sites)) {
          batch.add(top.sites);
        } else if (batch.isEmpty()) {
          unsettled--;
        } else {
          // The batch may still hold better sites.
          waiting.add(top);
          break;
        }
      }
      tighten(batch, work);
    }
  }

  /** No placement costs less. */
  public double bound(Work work) {
    return boundAt(1, ceilings, work);
  }

  /** The bound from this share of every bid, of which no site earns more than its ceiling. */
  final double boundAt(double share, double[] earned, Work work) {
    double most = new SiteChoice(problem).open(earned, ROUNDING, work);
    return Math.max(0, share * paid * (1 - ROUNDING) - most);
  }

  /** About so many sites that may gain the most. */
  public final int[] richest(int count) {
    int[] sites = problem.allowedSites();
    double[] gains = Arrays.stream(sites).mapToDouble(this::gain).toArray();
    double least = Quickselect.largest(gains, gains.length, Math.min(count, gains.length) - 1);
    return Arrays.stream(sites).filter(site -> gain(site) >= least).limit(count).toArray();
  }
}
