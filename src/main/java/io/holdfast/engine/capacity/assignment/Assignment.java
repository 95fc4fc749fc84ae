package io.holdfast.engine.capacity.assignment;

import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.loads.CenterLoad;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.work.IndexSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Open centers and each client's list, with the loads and the cost that follow. It may overload
 * centers and leave clients unserved, as searches do on their way.
 */
public final class Assignment {
  /** The length of an unserved client's list. An empty list, in a cover, is served. */
  public static final int UNSERVED = -1;

  private final PlanningData data;
  private final Problem problem;
  private final Tariff tariff;
  private final Openings openings;
  private final boolean dedicated;
  private final int depth;
  private final int[] sites;
  private final double[] distances;
  private final int[] lengths;
  private final double[] charges;
  private final IndexSet unserved;
  private final @Nullable Center[] centers;

  /** For each entry of a list, its position among the center's members. */
  private final int[] memberPositions;

  private final int[] before;
  private double cost;

  /** What is known of a site that is or was open. */
  private static final class Center {
    final CenterLoad load;

    /** The entries of the lists that name it. */
    int[] members = new int[8];

    int size;

    Center(int mostDown) {
      load = new CenterLoad(mostDown);
    }
  }

  /** These centers, with every client unserved. */
  public Assignment(PlanningData data, Tariff tariff, int[] open) {
    this.data = data;
    this.tariff = tariff;
    problem = data.problem();
    openings = new Openings(data, open);
    dedicated = Outages.isDedicated(problem);
    depth = problem.maxL();
    int points = problem.pointCount();
    sites = new int[points * depth];
    distances = new double[sites.length];
    memberPositions = new int[sites.length];
    lengths = new int[points];
    Arrays.fill(lengths, UNSERVED);
    charges = new double[points];
    unserved = new IndexSet(points);
    for (int point : problem.clients()) {
      unserved.add(point);
    }
    centers = new Center[problem.siteCount()];
    before = new int[depth];
    for (int site : open) {
      cost += tariff.opening(site);
    }
  }

  /** The plan's lists, as far as the tariff allows them. Outliers are unserved. */
  public static Assignment of(PlanningData data, Tariff tariff, Evaluation plan) {
    var assignment = new Assignment(data, tariff, plan.centers());
    NearestTable lists = plan.nearest();
    for (int point : data.problem().clients()) {
      int l = assignment.isExempt(point) ? 0 : data.problem().l(point);
      int length = 0;
      while (length < l
          && lists.site(point, length) >= 0
          && lists.distance(point, length) <= tariff.cap()) {
        length++;
      }
      if ((length == l || tariff.allowsShortLists())
          && Arrays.binarySearch(plan.outliers(), point) < 0) {
        assignment.assign(point, lists.sites(), lists.distances(), point * lists.depth(), length);
      }
    }
    return assignment;
  }

  public PlanningData data() {
    return data;
  }

  public Tariff tariff() {
    return tariff;
  }

  /** Change them only through {@link #change}. */
  public Openings openings() {
    return openings;
  }

  /** The tariff's charges for the centers and the served clients. */
  public double cost() {
    return cost;
  }

  /** What the point is charged; 0 if it is unserved. */
  public double charge(int point) {
    return charges[point];
  }

  /** Do not change the set. */
  public IndexSet unserved() {
    return unserved;
  }

  /** Whether no more clients are unserved than may be outliers. */
  public boolean servesEnough() {
    return unserved.size() <= problem.outliers();
  }

  /** Whether the point is a center that needs no list. */
  public boolean isExempt(int point) {
    return !problem.centersAreClients() && openings.isOpen(point);
  }

  /** How many centers the point's list has, or {@link #UNSERVED}. */
  public int length(int point) {
    return lengths[point];
  }

  public int site(int point, int rank) {
    return sites[point * depth + rank];
  }

  public double distance(int point, int rank) {
    return distances[point * depth + rank];
  }

  /** How many lists name the center. */
  public int memberCount(int site) {
    return center(site).size;
  }

  /** One of the clients whose lists name the center. */
  public int member(int site, int position) {
    return center(site).members[position] / depth;
  }

  /** All of those clients, rising. */
  public int[] members(int site) {
    return IntStream.range(0, memberCount(site)).map(i -> member(site, i)).sorted().toArray();
  }

  /** How far a member is from the center. */
  public double tripTo(int member, int site) {
    int rank = 0;
    while (site(member, rank) != site) {
      rank++;
    }
    return distance(member, rank);
  }

  public CenterLoad load(int site) {
    return center(site).load;
  }

  /** The rank at which loads are counted for a center of this rank. */
  public int loadRank(int rank) {
    return dedicated ? 0 : rank;
  }

  /**
   * By how much this demand would take the center over its room, standing after these zones in a
   * list. It is not positive if the demand fits.
   */
  public double overflow(int site, int[] zonesBefore, int rank, double demand) {
    CenterLoad load = load(site);
    double allowed = data.room(site) - demand;
    return demand == 0 || load.ceiling() <= allowed
        ? 0
        : load.peakWith(zonesBefore, loadRank(rank)) - allowed;
  }

  /** How far all centers together are from holding. */
  public double overload() {
    double sum = 0;
    for (int i = 0; i < openings.centers().size(); i++) {
      int site = openings.centers().get(i);
      sum += load(site).excess(data.room(site));
    }
    return sum;
  }

  /** How many handovers the centers have looked at since the last call, for counting work. */
  public long takeLoadSteps() {
    return Arrays.stream(openings.centers().toArray())
        .mapToLong(site -> load(site).takeSteps())
        .sum();
  }

  /** Whether the point's demand is part of an overload. */
  public boolean overloads(int point) {
    for (int rank = 0; rank < lengths[point] && data.demand(point) > 0; rank++) {
      int site = site(point, rank);
      CenterLoad load = load(site);
      if (load.ceiling() > data.room(site)
          && load.peakWith(before, loadRank(rank)) > data.room(site)) {
        return true;
      }
      before[rank] = problem.zone(site);
    }
    return false;
  }

  /** Closes a center that no list names, and opens a site. Either may be {@link Openings#NONE}. */
  public void change(int closing, int opening) {
    openings.change(closing, opening);
    cost -= closing == Openings.NONE ? 0 : tariff.opening(closing);
    cost += opening == Openings.NONE ? 0 : tariff.opening(opening);
  }

  /** Gives an unserved client the list of this length that starts at {@code from}. */
  public void assign(int point, int[] list, double[] trips, int from, int length) {
    double demand = data.demand(point);
    for (int rank = 0; rank < length; rank++) {
      int entry = point * depth + rank;
      sites[entry] = list[from + rank];
      distances[entry] = trips[from + rank];
      Center center = center(sites[entry]);
      if (demand > 0) {
        center.load.add(before, loadRank(rank), demand);
      }
      before[rank] = problem.zone(sites[entry]);
      if (center.size == center.members.length) {
        center.members = Arrays.copyOf(center.members, 2 * center.size);
      }
      memberPositions[entry] = center.size;
      center.members[center.size++] = entry;
    }
    lengths[point] = length;
    charges[point] = isExempt(point) ? 0 : tariff.ofList(point, trips, from, length);
    cost += charges[point];
    unserved.remove(point);
  }

  /** Leaves the client unserved, if it is not yet. */
  public void unassign(int point) {
    double demand = data.demand(point);
    for (int rank = 0; rank < lengths[point]; rank++) {
      int entry = point * depth + rank;
      Center center = center(sites[entry]);
      if (demand > 0) {
        center.load.remove(before, loadRank(rank), demand);
      }
      before[rank] = problem.zone(sites[entry]);
      int last = center.members[--center.size];
      center.members[memberPositions[entry]] = last;
      memberPositions[last] = memberPositions[entry];
    }
    lengths[point] = UNSERVED;
    cost -= charges[point];
    charges[point] = 0;
    unserved.add(point);
  }

  /** A copy of the lists, scored by the problem's own cost. */
  public Evaluation evaluation() {
    int width = IntStream.range(0, lengths.length).map(problem::l).max().orElse(1);
    int cells = lengths.length * width;
    var lists = new NearestTable(width, new int[cells], new double[cells]);
    Arrays.fill(lists.sites(), -1);
    Arrays.fill(lists.distances(), Double.POSITIVE_INFINITY);
    for (int point : problem.clients()) {
      for (int rank = 0; rank < lengths[point]; rank++) {
        lists.sites()[point * width + rank] = site(point, rank);
        lists.distances()[point * width + rank] = distance(point, rank);
      }
    }
    return Evaluation.ofLists(problem, openings.centers().sorted(), lists);
  }

  private Center center(int site) {
    Center center = centers[site];
    if (center == null) {
      center = new Center(Outages.mostDown(problem));
      centers[site] = center;
    }
    return center;
  }
}
