package io.holdfast.engine.space.graph;

import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.graph.Graph.Step;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * One round of a {@link Contraction}. Each remaining node gets an arc to wherever a removed
 * neighbour leads, and loses the arcs for which a short search finds a witness: a shorter path.
 */
final class Bypass {
  private static final int NODES_PER_TASK = 2048;

  /** A search for witnesses settles this many nodes for each arc in question, at most. */
  private static final int SETTLED_PER_ARC = 4;

  /** A witness must be shorter beyond rounding, or two paths could each rule out the other. */
  private static final double SHORTER = 1 - 1e-12;

  /** The nanoseconds that settling a node takes, with its arcs. */
  private static final double SETTLING_COST = 100;

  private final Graph graph;

  /** Each node's number in the smaller network, or -1 if it is removed. */
  private final int[] numbers;

  private final int[] firstArc;
  private final Block[] blocks;
  private volatile boolean abandoned;

  /** No arc may join two removed nodes. */
  Bypass(Graph graph, boolean[] removed) {
    this.graph = graph;
    numbers = new int[graph.nodeCount];
    int count = 0;
    for (int node = 0; node < numbers.length; node++) {
      numbers[node] = removed[node] ? -1 : count++;
    }
    firstArc = new int[count + 1];
    blocks = new Block[(graph.nodeCount + NODES_PER_TASK - 1) / NODES_PER_TASK];
    Arrays.setAll(blocks, block -> new Block());
  }

  /** The smaller network, or the given one if the time expires first. */
  Graph run(Parallel parallel, BooleanSupplier expired) {
    parallel.forRanges(
        graph.nodeCount,
        NODES_PER_TASK,
        (from, to) -> {
          if (abandoned || expired.getAsBoolean()) {
            abandoned = true;
            return;
          }
          for (int node = from; node < to; node++) {
            if (numbers[node] >= 0) {
              firstArc[numbers[node] + 1] = blocks[from / NODES_PER_TASK].addArcsOf(node);
            }
          }
        });
    return abandoned ? graph : joinBlocks();
  }

  int numberOf(int node) {
    return numbers[node];
  }

  /** About how many nanoseconds the round took. */
  double cost() {
    return graph.searchCost()
        + SETTLING_COST * Arrays.stream(blocks).mapToLong(block -> block.settled).sum();
  }

  private Graph joinBlocks() {
    for (int node = 1; node < firstArc.length; node++) {
      firstArc[node] += firstArc[node - 1];
    }
    int[] heads = new int[firstArc[firstArc.length - 1]];
    double[] lengths = new double[heads.length];
    int arc = 0;
    for (Block block : blocks) {
      for (int i = 0; i < block.size; i++) {
        heads[arc] = numbers[block.heads[i]];
        lengths[arc++] = block.lengths[i];
      }
    }
    return new Graph(firstArc, heads, lengths, graph.isTwoWay());
  }

  /** The new arcs of a run of nodes, with heads by their old numbers. */
  private final class Block implements Graph.Visitor {
    private int[] heads = new int[64];
    private double[] lengths = new double[64];
    private int size;
    private long settled;

    /** The present node's arcs start here. */
    private int start;

    private int unsettledHeads;
    private long lastToSettle;

    /** Returns how many arcs the node has. */
    int addArcsOf(int node) {
      start = size;
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        if (numbers[graph.heads[arc]] >= 0) {
          append(graph.heads[arc], graph.lengths[arc]);
        }
      }
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        if (numbers[graph.heads[arc]] < 0) {
          addShortcuts(node, graph.heads[arc], graph.lengths[arc]);
        }
      }
      // Where the node has gained no arcs, a search would cost more than it could save.
      if (size - start > graph.outDegree(node)) {
        unsettledHeads = size - start;
        lastToSettle = settled + (long) SETTLED_PER_ARC * unsettledHeads;
        graph.search(node, this);
      }
      return size - start;
    }

    private void addShortcuts(int node, int via, double firstLeg) {
      for (int arc = graph.firstArc[via]; arc < graph.firstArc[via + 1]; arc++) {
        int head = graph.heads[arc];
        if (head == node || head == via) {
          continue;
        }
        int known = arcTo(head);
        if (known < 0) {
          append(head, firstLeg + graph.lengths[arc]);
        } else {
          lengths[known] = Math.min(lengths[known], firstLeg + graph.lengths[arc]);
        }
      }
    }

    @Override
    public Step reach(int node, double distance) {
      int arc = arcTo(node);
      if (arc >= 0) {
        unsettledHeads--;
        if (distance < lengths[arc] * SHORTER) {
          heads[arc] = heads[--size];
          lengths[arc] = lengths[size];
        }
      }
      return ++settled >= lastToSettle || unsettledHeads == 0 ? Step.STOP : Step.GO_ON;
    }

    private int arcTo(int head) {
      for (int arc = start; arc < size; arc++) {
        if (heads[arc] == head) {
          return arc;
        }
      }
      return -1;
    }

    private void append(int head, double length) {
      if (size == heads.length) {
        heads = Arrays.copyOf(heads, 2 * size);
        lengths = Arrays.copyOf(lengths, 2 * size);
      }
      heads[size] = head;
      lengths[size++] = length;
    }
  }
}
