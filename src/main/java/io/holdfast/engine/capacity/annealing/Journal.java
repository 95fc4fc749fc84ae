package io.holdfast.engine.capacity.annealing;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.Openings;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.IndexSet;
import java.util.Arrays;

/** What has changed in an assignment since some moment, so that it can be put back. */
final class Journal {
  private final Assignment assignment;
  private final int depth;
  private final IndexSet points;

  /** The sites that are open now and were not, or the other way round. */
  private final IndexSet toggled;

  private int[] lengths = new int[16];
  private int[] sites;
  private double[] distances;

  Journal(Assignment assignment) {
    this.assignment = assignment;
    Problem problem = assignment.data().problem();
    depth = problem.maxL();
    points = new IndexSet(problem.pointCount());
    toggled = new IndexSet(problem.siteCount());
    sites = new int[lengths.length * depth];
    distances = new double[sites.length];
  }

  /** The clients whose lists were noted. Do not change the set. */
  IndexSet points() {
    return points;
  }

  /** Notes the client's list before it changes. Returns false if it was noted already. */
  boolean note(int point) {
    int at = points.size();
    if (!points.add(point)) {
      return false;
    }
    if (at == lengths.length) {
      lengths = Arrays.copyOf(lengths, 2 * at);
      sites = Arrays.copyOf(sites, 2 * at * depth);
      distances = Arrays.copyOf(distances, 2 * at * depth);
    }
    lengths[at] = assignment.length(point);
    for (int rank = 0; rank < lengths[at]; rank++) {
      sites[at * depth + rank] = assignment.site(point, rank);
      distances[at * depth + rank] = assignment.distance(point, rank);
    }
    return true;
  }

  /** Notes that a site opens or closes, unless it is {@link Openings#NONE}. */
  void noteToggle(int site) {
    if (site != Openings.NONE && !toggled.add(site)) {
      toggled.remove(site);
    }
  }

  /** Makes now the moment. */
  void clear() {
    points.clear();
    toggled.clear();
  }

  void rollBack() {
    for (int at = 0; at < points.size(); at++) {
      assignment.unassign(points.get(at));
    }
    for (int at = 0; at < toggled.size(); at++) {
      int site = toggled.get(at);
      boolean open = assignment.openings().isOpen(site);
      assignment.change(open ? site : Openings.NONE, open ? Openings.NONE : site);
    }
    for (int at = 0; at < points.size(); at++) {
      if (lengths[at] != Assignment.UNSERVED) {
        assignment.assign(points.get(at), sites, distances, at * depth, lengths[at]);
      }
    }
    clear();
  }
}
