package io.holdfast.engine.center.pricing;

import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.dual.Incidence;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Builds the cover of some clients by a pool of sites, with the required sites already open. */
final class NetCover {
  /** A client that the last openings serve this many times over is left out. */
  private static final double WELL_SERVED = 1.15;

  private final Problem problem;
  private final int[] points;
  private final int[] demand;

  /** How often the last openings serve each point. */
  private final double[] supply;

  private final List<int[]> columns = new ArrayList<>();
  private final IntList sites = new IntList();
  private final IntList ownRows = new IntList();

  /** For distinct clients. The cover's ids are places in this list. */
  NetCover(Problem problem, int[] points) {
    this.problem = problem;
    this.points = points;
    demand = Arrays.stream(points).map(problem::l).toArray();
    supply = new double[points.length];
  }

  /**
   * Takes in the required sites and then the pool in its order, until the columns hold this many
   * entries.
   */
  void addColumns(int[] pool, double radius, float[] openings, long entries, Work work) {
    IntStream optional = Arrays.stream(pool).filter(site -> !problem.isRequired(site));
    int[] all = IntStream.concat(Arrays.stream(problem.required()), optional).toArray();
    List<IntList> served = pointsWithin(all, radius, entries, work);
    int[] rowOf =
        problem.centersAreClients() ? null : Indices.positions(points, problem.pointCount());
    for (int i = 0; i < served.size(); i++) {
      int own = rowOf == null ? -1 : rowOf[all[i]];
      int[] near = served.set(i, new IntList()).toArray();
      int[] rows = own < 0 ? near : Arrays.stream(near).filter(row -> row != own).toArray();
      add(all[i], rows, own, openings[all[i]]);
    }
  }

  /** The points around each of the first sites: of as many as hold no more than these entries. */
  private List<IntList> pointsWithin(int[] all, double radius, long entries, Work work) {
    Space space = problem.space();
    SiteIndex index = space.indexSites(all);
    int[] placeOf = Indices.positions(all, problem.siteCount());
    List<IntList> served = new ArrayList<>();
    Arrays.stream(all).forEach(site -> served.add(new IntList()));
    work.spend(300L * all.length);
    var hits = new Hits();
    long held = 0;
    for (int point = 0; point < points.length && !work.hasExpired(); point++) {
      index.within(points[point], radius, hits);
      work.spend(CoverWork.ofQuery(space, all.length, hits.size()));
      for (int i = 0; i < hits.size(); i++) {
        if (placeOf[hits.item(i)] < served.size()) {
          served.get(placeOf[hits.item(i)]).add(point);
          held++;
        }
      }
      while (held > entries) {
        held -= served.remove(served.size() - 1).size();
      }
    }
    return served;
  }

  private void add(int site, int[] rows, int own, double opening) {
    if (problem.isRequired(site)) {
      Arrays.stream(rows).forEach(row -> demand[row]--);
      if (own >= 0) {
        demand[own] = 0;
      }
      return;
    }
    sites.add(site);
    columns.add(rows);
    ownRows.add(own);
    for (int i = 0; i < rows.length && opening > 0; i++) {
      supply[rows[i]] += opening;
    }
  }

  /** The cover of the points that have a dual or may come to need one. It can be taken once. */
  Incidence ofRowsInNeed(double[] duals, Work work) {
    // Rows are numbered as the columns meet them, which keeps those of one column close in memory.
    int[] rowOf = new int[points.length];
    Arrays.fill(rowOf, -1);
    var ids = new IntList();
    IntUnaryOperator number =
        id -> {
          if (rowOf[id] < 0
              && demand[id] > 0
              && (duals[id] > 0 || supply[id] < WELL_SERVED * demand[id])) {
            rowOf[id] = ids.size();
            ids.add(id);
          }
          return rowOf[id];
        };
    long size = 4L * (points.length + columns.size());
    int[][] kept = new int[columns.size()][];
    for (int column = 0; column < kept.length; column++) {
      int[] rows = columns.set(column, new int[0]);
      int length = 0;
      for (int id : rows) {
        rows[length] = number.applyAsInt(id);
        length += rows[length] < 0 ? 0 : 1;
      }
      kept[column] = Arrays.copyOf(rows, length);
      size += length;
      work.spend(4L * rows.length);
    }
    // A point in need that no column reaches has a row as well.
    int[] numbered = IntStream.range(0, points.length).map(number).toArray();
    int[] own = Arrays.stream(ownRows.toArray()).map(id -> id < 0 ? -1 : numbered[id]).toArray();
    int[] rows = ids.toArray();
    return new Incidence(
        sites.toArray(), kept, own, rows, Indices.pick(demand, rows), problem.outliers(), size);
  }
}
