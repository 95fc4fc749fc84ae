package io.holdfast.input.crs;

import org.apache.sis.metadata.iso.extent.DefaultGeographicBoundingBox;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/**
 * The way from a coordinate system to WGS 84 longitude and latitude.
 *
 * @param shiftIsKnown if not, the datum shift is left out, and positions may be some 100 m off
 */
record Transformation(CoordinateSystem source, MathTransform steps, boolean shiftIsKnown) {
  /** In metres. The library reports 3,000 where it has left a shift out. */
  private static final double WORST_SHIFT = 500;

  /** How far around a sample position, in degrees, a datum shift must be valid. */
  private static final double MARGIN = 0.01;

  /** The way by the datum shift that suits the sample position. */
  static Transformation toLonLat(CoordinateSystem system, double[] sample)
      throws FactoryException, TransformException {
    GeographicCRS base = system.base();
    MathTransform toDegrees =
        MathTransforms.concatenate(
            CRS.findOperation(system.crs(), inDegrees(base), null).getMathTransform(),
            MathTransforms.translation(CRS.getGreenwichLongitude(base), 0));
    double[] near = new double[2];
    toDegrees.transform(sample, 0, near, 0, 1);
    var around =
        Math.abs(near[0]) <= 180 - MARGIN && Math.abs(near[1]) <= 90 - MARGIN
            ? new DefaultGeographicBoundingBox(
                near[0] - MARGIN, near[0] + MARGIN, near[1] - MARGIN, near[1] + MARGIN)
            : null;
    GeographicCRS registered = Datums.registered(base);
    CoordinateOperation shift =
        CRS.findOperation(inDegrees(registered), CommonCRS.WGS84.normalizedGeographic(), around);
    if (CRS.getLinearAccuracy(shift) > WORST_SHIFT) {
      return new Transformation(system, toDegrees, Datums.isGlobal(registered));
    }
    MathTransform fromGreenwich =
        MathTransforms.translation(-CRS.getGreenwichLongitude(registered), 0);
    return new Transformation(
        system,
        MathTransforms.concatenate(toDegrees, fromGreenwich, shift.getMathTransform()),
        true);
  }

  /** Converts the position that starts at this index, and returns whether that was possible. */
  boolean convert(double[] coordinates, int at) {
    return apply(false, coordinates, at);
  }

  /** The same from longitude and latitude. */
  boolean convertBack(double[] coordinates, int at) {
    return apply(true, coordinates, at);
  }

  private boolean apply(boolean back, double[] coordinates, int at) {
    try {
      (back ? steps.inverse() : steps).transform(coordinates, at, coordinates, at, 1);
      return Double.isFinite(coordinates[at]) && Double.isFinite(coordinates[at + 1]);
    } catch (TransformException e) {
      return false;
    }
  }

  private static CoordinateReferenceSystem inDegrees(GeographicCRS crs) {
    return AbstractCRS.castOrCopy(crs).forConvention(AxesConvention.NORMALIZED);
  }
}
