package io.holdfast.engine.center.subproblem;

import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The clients that have been hard to serve, each with the sites around it and a weight that tells
 * how hard. Serving only these is a relaxation of serving all.
 */
public final class ActiveClients {
  /** The stored balls are cut only once the radius has fallen to this share of their reach. */
  private static final double WORTH_NARROWING = 0.97;

  private final Problem problem;
  private final Subproblem subproblem;
  private final SiteIndex index;
  private final long capacity;
  private final List<Entry> entries = new ArrayList<>();
  private final BitSet held = new BitSet();
  private final Hits hits = new Hits();
  private final int[] columnOf;
  private double reach;
  private long stored;

  private static final class Entry {
    final int point;
    Ball ball;
    double weight;

    Entry(int point, Ball ball, double weight) {
      this.point = point;
      this.ball = ball;
      this.weight = weight;
    }
  }

  /**
   * Starts with no points.
   *
   * @param reach the largest radius that will be asked for
   * @param capacity how many distances may be kept
   */
  public ActiveClients(Problem problem, Subproblem subproblem, double reach, long capacity) {
    this.problem = problem;
    this.subproblem = subproblem;
    this.reach = reach;
    this.capacity = capacity;
    index = problem.space().indexSites(subproblem.sites());
    columnOf = new int[problem.siteCount()];
    Arrays.fill(columnOf, -1);
  }

  public int size() {
    return entries.size();
  }

  public boolean contains(int point) {
    return held.get(point);
  }

  public boolean isFull() {
    return stored >= capacity;
  }

  public double weight(int id) {
    return entries.get(id).weight;
  }

  public void setWeight(int id, double weight) {
    entries.get(id).weight = weight;
  }

  /** Adds the new ones of these points, while there is room and time; returns how many. */
  public int add(int[] points, double weight, Work work) {
    int before = size();
    for (int i = 0; i < points.length && !isFull() && !work.hasExpired(); i++) {
      if (!held.get(points[i])) {
        index.within(points[i], reach, hits);
        work.spend(CoverWork.ofQuery(problem.space(), subproblem.sites().length, hits.size()));
        entries.add(new Entry(points[i], Ball.of(hits), weight));
        held.set(points[i]);
        stored += hits.size();
      }
    }
    return size() - before;
  }

  /** The points, the heaviest first. */
  public int[] heaviestFirst() {
    return Arrays.stream(ranked()).map(id -> entries.get(id).point).toArray();
  }

  /** Forgets all but this share of the points, the heaviest. The rest are renumbered. */
  public void keepHeaviest(double share) {
    List<Entry> kept =
        Arrays.stream(ranked()).limit((long) (size() * share)).mapToObj(entries::get).toList();
    entries.clear();
    entries.addAll(kept);
    held.clear();
    kept.forEach(entry -> held.set(entry.point));
    stored = kept.stream().mapToLong(entry -> entry.ball.size()).sum();
  }

  private int[] ranked() {
    return Selection.falling(Indices.upTo(size()), this::weight);
  }

  /** Promises that no larger radius will be asked for. */
  public void narrow(double radius, Work work) {
    if (radius < WORTH_NARROWING * reach) {
      reach = radius;
      work.spend(4 * stored);
      entries.forEach(entry -> entry.ball = entry.ball.within(radius));
      stored = entries.stream().mapToLong(entry -> entry.ball.size()).sum();
    }
  }

  /** A larger radius below which the cover is the same as at this one. */
  public double nextRadius(double radius) {
    double next = reach;
    for (Entry entry : entries) {
      for (double distance : entry.ball.distances()) {
        if (distance > radius && distance < next) {
          next = distance;
        }
      }
    }
    return next;
  }

  /** The least radius at which the cover is the same as at this one. */
  public double sameBelow(double radius) {
    double least = 0;
    for (Entry entry : entries) {
      for (double distance : entry.ball.distances()) {
        if (distance <= radius && distance > least) {
          least = distance;
        }
      }
    }
    return least;
  }

  /**
   * The cover of these points at a radius.
   *
   * @param first distinct sites that become the first columns, whether or not they serve a row
   * @param conflicts by place in {@code first}, which must then hold every site
   */
  public MultiCover cover(double radius, int[] first, int @Nullable [][] conflicts, Work work) {
    var sites = new IntList();
    for (int site : first) {
      column(site, sites);
    }
    int[][] rows = new int[size()][];
    int[] demand = new int[size()];
    int[] own = new int[size()];
    int[] buffer = new int[0];
    for (int id = 0; id < rows.length; id++) {
      Entry entry = entries.get(id);
      int ownSite = problem.centersAreClients() ? -1 : entry.point;
      int[] items = entry.ball.items();
      double[] distances = entry.ball.distances();
      buffer = buffer.length < items.length ? new int[items.length] : buffer;
      int length = 0;
      for (int i = 0; i < items.length; i++) {
        if (distances[i] <= radius && items[i] != ownSite) {
          buffer[length++] = column(items[i], sites);
        }
      }
      rows[id] = Arrays.copyOf(buffer, length);
      demand[id] = problem.l(entry.point);
      own[id] = ownSite >= 0 && subproblem.hasSite(ownSite) ? column(ownSite, sites) : -1;
    }
    int[] columns = sites.toArray();
    for (int site : columns) {
      columnOf[site] = -1;
    }
    int[] zones = problem.zones();
    var cover =
        new MultiCover(
            new MultiCover.Columns(
                columns, zones == null ? null : Indices.pick(zones, columns), conflicts),
            new MultiCover.Rows(Indices.upTo(size()), rows, demand, own, subproblem.outliers()));
    work.spend(3 * stored + 7 * cover.size);
    return cover;
  }

  private int column(int site, IntList sites) {
    if (columnOf[site] < 0) {
      columnOf[site] = sites.size();
      sites.add(site);
    }
    return columnOf[site];
  }
}
