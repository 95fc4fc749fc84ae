package io.holdfast.engine.space;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every bulk query of every kind of space agrees with its single distances. */
class SpaceContractTest {
  @Test
  void rowsAndColumnsHoldTheSingleDistances() {
    forEachSpace(
        (space, random) -> {
          int point = random.nextInt(space.pointCount());
          int site = random.nextInt(space.siteCount());
          double[] row = new double[space.siteCount()];
          double[] column = new double[space.pointCount()];
          space.row(point, row);
          space.column(site, column);
          assertThat(row)
              .isEqualTo(all(row.length).mapToDouble(s -> space.distance(point, s)).toArray());
          assertThat(column)
              .isEqualTo(all(column.length).mapToDouble(p -> space.distance(p, site)).toArray());
        });
  }

  @Test
  void nearestSitesComeByDistanceThenIndexAndOnePerZone() {
    forEachSpace(
        (space, random) -> {
          int[] sites = someSites(space, random);
          int[] zones =
              random.nextBoolean() ? null : random.ints(space.siteCount(), 0, 5).toArray();
          int depth = 1 + random.nextInt(4);
          Problem problem = Problem.builder(Objective.CENTER, space, 1, 1).zones(zones).build();
          NearestTable table = space.nearest(sites, zones, depth, Parallel.SERIAL);
          SiteIndex index = space.indexSites(sites);
          var hits = new Hits();
          for (int trial = 0; trial < 10; trial++) {
            int point = random.nextInt(space.pointCount());
            int[] expected =
                Arrays.stream(BruteForce.ranked(problem, point, sites)).limit(depth).toArray();
            index.nearest(point, depth, zones, hits);
            assertThat(hits.items()).isEqualTo(expected);
            for (int rank = 0; rank < depth; rank++) {
              boolean present = rank < expected.length;
              assertThat(table.site(point, rank)).isEqualTo(present ? expected[rank] : -1);
              assertThat(table.distance(point, rank))
                  .isEqualTo(
                      present ? space.distance(point, expected[rank]) : Double.POSITIVE_INFINITY);
            }
          }
        });
  }

  @Test
  void aBallHoldsExactlyTheSitesWithinItsRadius() {
    forEachSpace(
        (space, random) -> {
          int[] sites = someSites(space, random);
          int point = random.nextInt(space.pointCount());
          double radius = space.distance(point, sites[0]);
          var hits = new Hits();
          space.indexSites(sites).within(point, radius, hits);
          assertThat(hits.items())
              .containsExactlyInAnyOrder(
                  Arrays.stream(sites)
                      .filter(site -> within(space, point, site, radius))
                      .toArray());
        });
  }

  @Test
  void aReachIndexFollowsEveryChangeOfReach() {
    forEachSpace(
        (space, random) -> {
          double[] reach = new double[space.pointCount()];
          Arrays.setAll(reach, point -> someReach(space, point, random));
          ReachIndex index = space.indexPoints(reach);
          var hits = new Hits();
          for (int step = 0; step < 8; step++) {
            int site = random.nextInt(space.siteCount());
            index.reaching(site, hits);
            assertThat(hits.items())
                .containsExactlyInAnyOrder(
                    all(reach.length).filter(p -> within(space, p, site, reach[p])).toArray());
            if (random.nextBoolean()) {
              Arrays.setAll(reach, p -> Math.min(reach[p], space.distance(p, site)));
              assertThat(index.shrinkTo(site)).isEqualTo(Indices.ofLargest(reach));
            } else {
              int point = random.nextInt(reach.length);
              reach[point] = someReach(space, point, random);
              index.setReach(point, reach[point]);
              index = index.copy();
            }
          }
          assertThat(all(reach.length).mapToDouble(index::reach).toArray()).isEqualTo(reach);
        });
  }

  @Test
  void aPointThatReachesSeveralSitesComesOnceAtTheNearest() {
    forEachSpace(
        (space, random) -> {
          double[] reach = new double[space.pointCount()];
          Arrays.setAll(reach, point -> someReach(space, point, random));
          int[] sites = random.ints(3, 0, space.siteCount()).toArray();
          var hits = new Hits();
          space.indexPoints(reach).reachingAny(sites, hits);
          assertThat(hits.items())
              .containsExactlyInAnyOrder(
                  all(reach.length)
                      .filter(
                          p -> Arrays.stream(sites).anyMatch(s -> within(space, p, s, reach[p])))
                      .toArray());
          for (int i = 0; i < Math.min(5, hits.size()); i++) {
            int point = hits.item(i);
            assertThat(Arrays.stream(sites).mapToDouble(s -> space.distance(point, s)).min())
                .hasValue(hits.distance(i));
          }
        });
  }

  @Test
  void partsAndTablesKeepTheDistances() {
    forEachSpace(
        (space, random) -> {
          int[] points = RandomSpaces.distinct(random, space.pointCount(), 2);
          int[] sites = someSites(space, random);
          Space part = Spaces.tabulated(space.restrict(points, sites), Parallel.SERIAL);
          for (int site = 0; site < sites.length; site++) {
            assertThat(part.distance(1, site)).isEqualTo(space.distance(points[1], sites[site]));
          }
        });
  }

  @Test
  void manyPointsAtOnceGetTheSameSitesAsEachAlone() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = RandomProblems.random(seed);
      Space space = RandomSpaces.coordinates(random, 20_000, 0);
      int[] sites = RandomSpaces.distinct(random, space.siteCount(), 1 + random.nextInt(600));
      int[] zones = seed % 2 == 0 ? null : random.ints(space.siteCount(), 0, 5).toArray();
      NearestTable alone =
          NearestTable.byQueries(
              space.pointCount(), space.indexSites(sites), zones, 3, Parallel.SERIAL);
      assertThat(space.nearest(sites, zones, 3, Parallel.SERIAL).sites())
          .as("seed %d", seed)
          .isEqualTo(alone.sites());
    }
  }

  private static void forEachSpace(BiConsumer<Space, Random> check) {
    for (int seed = 0; seed < 300; seed++) {
      Random random = RandomProblems.random(seed);
      Space space = RandomSpaces.any(random, 2 + random.nextInt(seed % 10 == 0 ? 800 : 70));
      try {
        check.accept(space, random);
        if (!space.hasCheapDistances() && space.pointCount() < 100) {
          check.accept(Spaces.contracted(space, 1e9, Parallel.SERIAL, () -> false), random);
          if (space.siteCount() > 1) {
            check.accept(Objects.requireNonNull(space.betweenSites()), random);
          }
        }
      } catch (AssertionError e) {
        throw new AssertionError("seed " + seed + ", " + space.getClass().getSimpleName(), e);
      }
    }
  }

  private static double someReach(Space space, int point, Random random) {
    return random.nextInt(8) == 0 ? -1 : space.distance(point, random.nextInt(space.siteCount()));
  }

  private static boolean within(Space space, int point, int site, double radius) {
    double distance = space.distance(point, site);
    return distance <= radius && Double.isFinite(distance);
  }

  private static int[] someSites(Space space, Random random) {
    int most = random.nextBoolean() ? space.siteCount() : 1 + space.siteCount() / 16;
    return RandomSpaces.distinct(random, space.siteCount(), 1 + random.nextInt(most));
  }

  private static IntStream all(int count) {
    return IntStream.range(0, count);
  }
}
