package io.holdfast.engine.capacity.knapsack;

import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.IntList;
import java.util.Arrays;

/**
 * Which sites and links are decided. A link is in if the site is in the client's list, at any rank.
 * Sites and links are numbered as variables; a decision is a variable for in, and its complement
 * for out. Each decision brings those that the constraints imply, and all can be taken back.
 */
public final class Fixings {
  private static final byte FREE = 0;
  private static final byte IN = 1;
  private static final byte OUT = -1;

  private final PlanningData data;
  private final Problem problem;
  private final int siteCount;

  /** The sites, and then a row of links for each point, unless links cannot be decided. */
  private final byte[] states;

  private final int[] linksIn;
  private final IntList trail = new IntList();

  private Fixings(PlanningData data, int rows) {
    this.data = data;
    problem = data.problem();
    siteCount = problem.siteCount();
    states = new byte[Math.multiplyExact(siteCount, 1 + rows)];
    linksIn = new int[problem.pointCount()];
    Arrays.fill(states, 0, siteCount, OUT);
    for (int site : problem.allowedSites()) {
      states[site] = problem.isRequired(site) ? IN : FREE;
    }
  }

  /** Only what the request decides. No link can be decided, so it takes little memory. */
  public static Fixings ofSites(PlanningData data) {
    return new Fixings(data, 0);
  }

  /** The same, with room for every link. */
  public static Fixings ofSitesAndLinks(PlanningData data) {
    return new Fixings(data, data.problem().pointCount());
  }

  /** How many variables there are. A site's variable is its index. */
  public int size() {
    return states.length;
  }

  /** The variable of a link. */
  public int link(int point, int site) {
    return (1 + point) * siteCount + site;
  }

  /** The point of a link's variable; negative for a site's. */
  public int pointOf(int variable) {
    return variable / siteCount - 1;
  }

  public boolean isOpen(int site) {
    return states[site] == IN;
  }

  public boolean isClosed(int site) {
    return states[site] == OUT;
  }

  public boolean isLinked(int point, int site) {
    return linksIn[point] > 0 && states[link(point, site)] == IN;
  }

  /** How many of the point's links are in. */
  public int linksIn(int point) {
    return linksIn[point];
  }

  /** Whether the link is undecided, its site is not closed, and the list is not full. */
  public boolean mayLink(int point, int site) {
    return states[site] != OUT
        && (states.length == siteCount
            || (states[link(point, site)] == FREE && linksIn[point] < problem.l(point)));
  }

  /** Whether the variable can still go either way. */
  public boolean isFree(int variable) {
    return variable < siteCount
        ? states[variable] == FREE
        : mayLink(pointOf(variable), variable % siteCount);
  }

  /** Returns false if the decision, or one that follows, contradicts an earlier one. */
  public boolean decide(int decision) {
    int variable = decision < 0 ? ~decision : decision;
    byte state = decision < 0 ? OUT : IN;
    if (states[variable] != FREE) {
      return states[variable] == state;
    }
    if (state == IN && !isFree(variable)) {
      return false;
    }
    set(decision);
    if (state == OUT) {
      return true;
    }
    return variable < siteCount
        ? Arrays.stream(data.conflicts(variable)).allMatch(other -> decide(~other))
        : followLink(pointOf(variable), variable % siteCount);
  }

  /** How many decisions have been made. */
  public int mark() {
    return trail.size();
  }

  /** The decisions since the mark, with all that followed from them. */
  public int[] since(int mark) {
    int[] decisions = new int[trail.size() - mark];
    Arrays.setAll(decisions, i -> trail.get(mark + i));
    return decisions;
  }

  /** Makes again what {@link #since} gave, from the state that it began with. */
  public void replay(int[] decisions) {
    for (int decision : decisions) {
      set(decision);
    }
  }

  public void undoTo(int mark) {
    while (trail.size() > mark) {
      int decision = trail.get(trail.size() - 1);
      trail.removeAt(trail.size() - 1);
      states[decision < 0 ? ~decision : decision] = FREE;
      if (decision >= siteCount) {
        linksIn[pointOf(decision)]--;
      }
    }
  }

  private void set(int decision) {
    trail.add(decision);
    states[decision < 0 ? ~decision : decision] = decision < 0 ? OUT : IN;
    if (decision >= siteCount) {
      linksIn[pointOf(decision)]++;
    }
  }

  /** The site is open, and the list has no other of its zone. */
  private boolean followLink(int point, int site) {
    if (problem.zones() != null) {
      for (int other : problem.allowedSites()) {
        if (problem.zone(other) == problem.zone(site) && mayLink(point, other)) {
          set(~link(point, other));
        }
      }
    }
    return decide(site);
  }
}
