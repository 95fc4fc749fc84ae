package io.holdfast.engine.median.bound.relaxation;

import io.holdfast.engine.median.bound.lists.CandidateLists;
import io.holdfast.engine.median.bound.lists.PaymentTerms;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * The relaxation with one number for each term of a client's payment, its bid: a site earns what
 * the bid exceeds its cost by. It is as strong as the linear program where rank weights never rise.
 * Where they do, as when only the last trip counts, it bounds trips by the mean of those up to
 * them.
 */
public final class ClientMultipliers extends AssignmentRelaxation {
  private static final int LEVELLING_ROUNDS = 5;

  /** The most by which one round of levelling raises a bid; higher ones would overshoot. */
  private static final double MOST_LEVELLING = 1.3;

  /** A bid near 0 still moves as one that is this share of the mean. */
  private static final double LEAST_SCALE = 0.05;

  /** For each term. */
  public final double[] bids;

  /** For each term, how far its bid moves for a unit step. */
  final double[] scales;

  private final double[] directions;

  /** For each term, how many of its sites cost less than its bid. */
  final int[] outbid;

  public ClientMultipliers(CandidateLists lists) {
    super(PaymentTerms.pooled(lists), new SiteChoice(lists.problem()));
    bids = new double[terms.count];
    scales = new double[terms.count];
    boolean cover = lists.problem().cost().isCover();
    double sum = 0;
    for (int term = 0; term < bids.length; term++) {
      double guess = lists.guess(terms.client[term], terms.need[term]);
      double weight = terms.weight[term];
      bids[term] = Math.min(weight * guess, terms.offList[term]);
      // A cover's bids lie anywhere up to the client's weight, whatever the placement says.
      double size =
          cover ? lists.problem().weight(lists.problem().clients()[terms.client[term]]) : guess;
      scales[term] = weight > 0 ? weight * size : size;
      sum += scales[term];
    }
    double floor = LEAST_SCALE * sum / bids.length + Double.MIN_NORMAL;
    Arrays.setAll(scales, term -> (scales[term] + floor) / terms.need[term]);
    directions = new double[bids.length];
    outbid = new int[bids.length];
  }

  /**
   * Evens out the sites' earnings, as the best bids do. A subgradient step lowers bids only around
   * the {@code k} richest sites, so it would take many steps for what this does in one.
   */
  public void level(Work work) {
    for (int round = 0; round < LEVELLING_ROUNDS && !work.hasExpiredNow(); round++) {
      levelOnce(work);
    }
  }

  private void levelOnce(Work work) {
    evaluate(work);
    double[] richest = new double[bids.length];
    double sum = 0;
    int count = 0;
    for (int term = 0; term < bids.length; term++) {
      int[] sites = terms.sites(term);
      for (int i = 0; i < outbid[term]; i++) {
        if (choice.states[sites[i]] == SiteChoice.FREE && earnings[sites[i]] > richest[term]) {
          richest[term] = earnings[sites[i]];
        }
      }
      sum += richest[term] > 0 ? StrictMath.log(richest[term]) : 0;
      count += richest[term] > 0 ? 1 : 0;
    }
    double typical = StrictMath.exp(sum / Math.max(1, count));
    for (int term = 0; term < bids.length; term++) {
      // In the plane, earnings grow as the third power of the bids; in more dimensions faster.
      double factor = richest[term] > 0 ? Math.sqrt(Math.sqrt(typical / richest[term])) : 1;
      bids[term] = Math.min(terms.offList[term], bids[term] * Math.min(factor, MOST_LEVELLING));
    }
  }

  @Override
  double serve(Work work) {
    double paid = 0;
    long visited = 0;
    for (int term = 0; term < bids.length; term++) {
      int[] sites = terms.sites(term);
      double[] costs = terms.costs(term);
      double bid = bids[term];
      double weight = terms.weight[term];
      int end = outbid[term];
      while (end < costs.length && weight * costs[end] < bid) {
        end++;
      }
      while (end > 0 && weight * costs[end - 1] >= bid) {
        end--;
      }
      for (int i = 0; i < end; i++) {
        earnings[sites[i]] += bid - weight * costs[i];
      }
      outbid[term] = end;
      visited += end;
      paid += bid * terms.need[term];
    }
    work.spend(2.0 * visited + 50.0 * bids.length);
    return paid;
  }

  @Override
  double advance(double step, double fresh, Work work) {
    double[] opened = choice.opened;
    double length = 0;
    for (int term = 0; term < bids.length; term++) {
      int[] sites = terms.sites(term);
      double served = 0;
      for (int i = 0, end = outbid[term]; i < end; i++) {
        served += opened[sites[i]];
      }
      // Adding and taking off a small number rounds to 0 what would become slow and subnormal.
      double direction =
          directions[term] + fresh * (terms.need[term] - served - directions[term]) + 1e-20 - 1e-20;
      directions[term] = direction;
      double bid = bids[term] + step * scales[term] * direction;
      bids[term] = Math.max(0, Math.min(bid, terms.offList[term]));
      length += bid == bids[term] ? scales[term] * direction * direction : 0;
    }
    return length;
  }

  @Override
  public float[] save() {
    float[] saved = new float[bids.length];
    for (int term = 0; term < bids.length; term++) {
      saved[term] = (float) (bids[term] / scales[term]);
    }
    return saved;
  }

  @Override
  public void restore(float[] saved) {
    for (int term = 0; term < bids.length; term++) {
      double bid = saved[term] * scales[term];
      bids[term] = bid < terms.offList[term] ? bid : terms.offList[term];
    }
  }
}
