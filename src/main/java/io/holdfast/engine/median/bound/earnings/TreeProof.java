package io.holdfast.engine.median.bound.earnings;

import io.holdfast.engine.median.bound.earnings.BallTree.Node;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The proof for coordinates in up to three dimensions, and for the sphere. It puts an {@link
 * EarningsCeiling} over a whole node of sites, and splits the node whose sites may earn the most.
 */
public final class TreeProof extends EarningsProof<TreeProof.Sites> {
  /** Nodes of clients are taken whole up to this multiple of the radius of the sites' node. */
  private static final double RESOLUTION = 1.5;

  /** A single site's resolution falls by this factor, and to 0 once nodes hold so few clients. */
  private static final double REFINEMENT = 3;

  private static final double FEW_CLIENTS = 20;

  private static final int BATCH = 32;
  private static final double WORK_PER_VISIT = 12;
  private static final double WORK_PER_SITE = 10;

  private final BallTree sites;
  private final Reaches reaches;
  private final double finest;
  private final EarningsCeiling[] sums = new EarningsCeiling[BATCH];

  /**
   * The sites from {@code start} up to {@code end} in their tree.
   *
   * @param node null for a single site
   * @param resolution the one at which their ceilings were set; 0 makes a single site's exact
   */
  record Sites(@Nullable Node node, int start, int end, double resolution) {}

  /** The top of the clients' tree, down to the cells, with the longest reach in each node. */
  private record Reaches(Node node, double reach, int cell, List<Reaches> parts) {}

  /**
   * @param cells the nodes of the clients' tree whose clients bid alike; they hold every client
   * @param sites a tree of the allowed sites
   */
  public TreeProof(
      Bids bids, Focus focus, Metric metric, BallTree clients, Set<Node> cells, BallTree sites) {
    super(bids, focus);
    this.sites = sites;
    finest =
        clients.root.radius * Math.sqrt(FEW_CLIENTS / clients.items.length) + Double.MIN_NORMAL;
    reaches = reaches(clients.root, clients, cells);
    Arrays.setAll(sums, i -> new EarningsCeiling(clients, metric, bids.cover));
    queue(new Sites(sites.root, 0, sites.items.length, Double.POSITIVE_INFINITY), 0);
  }

  private Reaches reaches(Node node, BallTree clients, Set<Node> cells) {
    if (cells.contains(node)) {
      int cell = bids.cellOf[clients.items[node.start]];
      return new Reaches(node, bids.reach(cell), cell, List.of());
    }
    Reaches low = reaches(Objects.requireNonNull(node.low), clients, cells);
    Reaches high = reaches(Objects.requireNonNull(node.high), clients, cells);
    return new Reaches(node, Math.max(low.reach, high.reach), -1, List.of(low, high));
  }

  @Override
  double highestGain(Sites some) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int at = some.start; at < some.end; at++) {
      highest = Math.max(highest, gain(sites.items[at]));
    }
    return highest;
  }

  @Override
  boolean isExact(Sites some) {
    return some.node == null && some.resolution == 0;
  }

  @Override
  int batchSize() {
    return BATCH;
  }

  @Override
  void tighten(List<Sites> batch, Work work) {
    var parts = new ArrayList<List<Sites>>();
    batch.forEach(some -> parts.add(split(some)));
    long[] visited = new long[batch.size()];
    work.parallel()
        .forEach(
            batch.size(),
            i -> {
              for (Sites part : parts.get(i)) {
                visited[i] +=
                    part.resolution < batch.get(i).resolution || part.node != null
                        ? cap(part, sums[i])
                        : 0;
              }
            });
    for (int i = 0; i < batch.size(); i++) {
      parts.get(i).forEach(part -> queue(part, part.start));
      work.spend(
          WORK_PER_VISIT * visited[i] + WORK_PER_SITE * (batch.get(i).end - batch.get(i).start));
    }
  }

  /** A node's halves, a leaf's sites as they are, or one site at a finer resolution. */
  private List<Sites> split(Sites some) {
    Node node = some.node;
    if (node == null) {
      double finer = Math.min(some.resolution, reaches.node.radius) / REFINEMENT;
      return List.of(new Sites(null, some.start, some.end, finer > finest ? finer : 0));
    }
    if (node.low != null && node.high != null) {
      return List.of(whole(node.low), whole(node.high));
    }
    var singles = new ArrayList<Sites>();
    for (int at = some.start; at < some.end; at++) {
      singles.add(new Sites(null, at, at + 1, some.resolution));
    }
    return singles;
  }

  private static Sites whole(Node node) {
    return new Sites(node, node.start, node.end, RESOLUTION * node.radius);
  }

  /** Lowers the sites' ceilings, and returns how many nodes and clients that took. */
  private long cap(Sites some, EarningsCeiling sum) {
    double[] values = sites.values;
    Node node = some.node;
    if (node == null) {
      int at = 4 * some.start;
      sum.reset(values[at], values[at + 1], values[at + 2], 0, some.resolution);
    } else {
      sum.reset(node.x, node.y, node.z, node.radius, some.resolution);
    }
    add(reaches, sum);
    for (int at = some.start; at < some.end; at++) {
      double ceiling = sum.at(values[4 * at], values[4 * at + 1], values[4 * at + 2]);
      if (ceiling < ceilings[sites.items[at]]) {
        ceilings[sites.items[at]] = Math.max(0, ceiling);
      }
    }
    return sum.visited;
  }

  private void add(Reaches part, EarningsCeiling sum) {
    if (part.cell >= 0) {
      for (int term = bids.first[part.cell]; term < bids.first[part.cell + 1]; term++) {
        if (bids.heights[term] > 0) {
          sum.add(part.node, bids.heights[term], bids.reaches[term]);
        }
      }
    } else if (part.reach >= 0 && sum.mayReach(part.node, part.reach)) {
      add(part.parts.get(0), sum);
      add(part.parts.get(1), sum);
    }
  }
}
