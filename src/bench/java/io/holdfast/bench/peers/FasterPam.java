package io.holdfast.bench.peers;

import elki.clustering.kmeans.initialization.RandomlyChosen;
import elki.clustering.kmedoids.FasterPAM;
import elki.data.NumberVector;
import elki.data.type.TypeUtil;
import elki.database.StaticArrayDatabase;
import elki.database.ids.DBIDRange;
import elki.database.relation.Relation;
import elki.datasource.ArrayAdapterDatabaseConnection;
import elki.distance.minkowski.EuclideanDistance;
import elki.utilities.random.RandomFactory;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Places;
import java.util.stream.IntStream;

/** ELKI's FasterPAM from a random start, as its authors recommend, run until no swap helps. */
final class FasterPam {
  private FasterPam() {}

  /** The medoids, and the time from loaded points to them, with the matrix that ELKI computes. */
  static Timed<int[]> run(Places places, int k, long seed) {
    double[][] rows =
        IntStream.range(0, places.count()).mapToObj(places::point).toArray(double[][]::new);
    var database = new StaticArrayDatabase(new ArrayAdapterDatabaseConnection(rows));
    database.initialize();
    Relation<NumberVector> points = database.getRelation(TypeUtil.NUMBER_VECTOR_FIELD);
    var pam =
        new FasterPAM<NumberVector>(
            EuclideanDistance.STATIC, k, 0, new RandomlyChosen<>(new RandomFactory(seed)));
    var ids = (DBIDRange) points.getDBIDs();
    return Timed.of(
        () ->
            pam.run(points).getAllClusters().stream()
                .mapToInt(cluster -> ids.getOffset(cluster.getModel().getMedoid()))
                .toArray());
  }
}
