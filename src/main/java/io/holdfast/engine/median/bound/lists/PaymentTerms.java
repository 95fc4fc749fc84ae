package io.holdfast.engine.median.bound.lists;

import io.holdfast.engine.model.Cost;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiFunction;

/** The {@link RankTerm}s of all listed clients, one after another, in flat arrays. */
public final class PaymentTerms {
  public final CandidateLists lists;
  public final int count;
  public final int[] client;
  public final int[] need;
  public final double[] weight;
  public final boolean[] lastOnly;

  /** For each term, what a trip to a site off the list may be charged. */
  public final double[] offList;

  /** For each client, its first term; and then the count. */
  public final int[] first;

  private PaymentTerms(CandidateLists lists, BiFunction<Cost, Integer, List<RankTerm>> split) {
    this.lists = lists;
    var byL = new HashMap<Integer, List<RankTerm>>();
    int clients = lists.clientCount();
    first = new int[clients + 1];
    for (int at = 0; at < clients; at++) {
      first[at + 1] =
          first[at] + byL.computeIfAbsent(lists.l(at), l -> split.apply(lists.cost(), l)).size();
    }
    count = first[clients];
    client = new int[count];
    need = new int[count];
    weight = new double[count];
    lastOnly = new boolean[count];
    offList = new double[count];
    for (int at = 0, term = 0; at < clients; at++) {
      for (RankTerm part : byL.getOrDefault(lists.l(at), List.of())) {
        client[term] = at;
        need[term] = part.need();
        weight[term] = part.weight();
        lastOnly[term] = part.lastOnly();
        offList[term++] = lists.offList(at, part.weight());
      }
    }
  }

  /** See {@link RankTerm#exact}. */
  public static PaymentTerms exact(CandidateLists lists) {
    return new PaymentTerms(lists, RankTerm::exact);
  }

  /** See {@link RankTerm#pooled}. */
  public static PaymentTerms pooled(CandidateLists lists) {
    return new PaymentTerms(lists, RankTerm::pooled);
  }

  /** The sites that the term's client lists. */
  public int[] sites(int term) {
    return lists.sites[client[term]];
  }

  /** Their costs, before the term's weight. */
  public double[] costs(int term) {
    return lists.costs[client[term]];
  }
}
