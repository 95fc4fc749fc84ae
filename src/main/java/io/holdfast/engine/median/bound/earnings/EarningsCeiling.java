package io.holdfast.engine.median.bound.earnings;

import static io.holdfast.engine.median.bound.earnings.EarningsProof.ROUNDING;

import io.holdfast.engine.median.bound.earnings.BallTree.Node;
import io.holdfast.engine.space.Metric;
import java.util.Arrays;

/**
 * A quadratic in a site's position that no site within a ball earns more than. It is summed over
 * whole nodes of clients, and its error is of the second order in the radii of ball and nodes.
 *
 * <p>By the {@link Tangent} between the two centers, a client's reach exceeds its distance by at
 * most {@code z = t − g·u + g·s}, where {@code u} and {@code s} are the offsets of client and site.
 * If {@code z} cannot be negative, it is summed as it is, and the {@code u} cancel. If it can have
 * either sign, {@code max(0, z) ≤ (z + τ)² / 4τ} for any positive {@code τ}, and the sum of that
 * follows from the node's covariance. In a cover, a node counts whole if any of it may be in reach.
 */
final class EarningsCeiling {
  /** A node that is wholly within reach errs less, and may be this many times larger. */
  private static final double INNER_COARSENESS = 3;

  private final BallTree clients;
  private final Tangent tangent;
  private final boolean cover;

  /** The most by which rounding can have moved a centroid. */
  private final double blur;

  private double centerX;
  private double centerY;
  private double centerZ;
  private double radius;
  private double resolution;
  private double height;
  private double reach;

  private double constant;
  private final double[] linear = new double[3];

  /** The factors of xx, yy, zz, xy, xz and yz. */
  private final double[] square = new double[6];

  /** The nodes and clients that it has looked at since the last reset. */
  long visited;

  EarningsCeiling(BallTree clients, Metric metric, boolean cover) {
    this.clients = clients;
    this.cover = cover;
    tangent = new Tangent(metric);
    Node all = clients.root;
    blur = 4 * Math.ulp(Math.abs(all.x) + Math.abs(all.y) + Math.abs(all.z) + all.radius);
  }

  /**
   * Starts a sum for the sites in a ball.
   *
   * @param largest the radius up to which a node of clients is taken whole
   */
  void reset(double x, double y, double z, double ballRadius, double largest) {
    centerX = x;
    centerY = y;
    centerZ = z;
    radius = ballRadius;
    resolution = largest;
    constant = 0;
    Arrays.fill(linear, 0);
    Arrays.fill(square, 0);
    visited = 0;
  }

  /** The ceiling for a site of the ball. */
  double at(double siteX, double siteY, double siteZ) {
    double x = siteX - centerX;
    double y = siteY - centerY;
    double z = siteZ - centerZ;
    return constant
        + x * (linear[0] + x * square[0] + y * square[3] + z * square[4])
        + y * (linear[1] + y * square[1] + z * square[5])
        + z * (linear[2] + z * square[2]);
  }

  /** Whether any client of the node may have a site of the ball within this reach. */
  boolean mayReach(Node node, double longest) {
    reach = longest;
    return spare(node.x, node.y, node.z, node.radius)
        >= -tangent.steepness * (node.radius + radius);
  }

  /** Adds one bid of every client in the node. */
  void add(Node node, double bidHeight, double bidReach) {
    height = bidHeight;
    reach = bidReach;
    add(node);
  }

  private void add(Node node) {
    double spare = spare(node.x, node.y, node.z, node.radius);
    double doubt = tangent.steepness * (node.radius + radius);
    if (spare < -doubt) {
      return;
    }
    boolean within = spare >= doubt;
    if (within && (cover || node.radius <= INNER_COARSENESS * resolution)) {
      addWithin(node.weight, spare);
    } else if (node.radius <= resolution) {
      addAtTheRim(node.weight, spare, variance(node));
    } else if (node.low != null && node.high != null) {
      add(node.low);
      add(node.high);
    } else {
      addEach(node);
    }
  }

  private void addEach(Node leaf) {
    double[] values = clients.values;
    for (int at = 4 * leaf.start; at < 4 * leaf.end; at += 4) {
      double spare = spare(values[at], values[at + 1], values[at + 2], 0);
      double doubt = tangent.steepness * radius;
      if (spare >= doubt) {
        addWithin(values[at + 3], spare);
      } else if (spare >= -doubt) {
        addAtTheRim(values[at + 3], spare, 0);
      }
    }
  }

  /** Sets the tangent for a centroid, and returns the {@code t} of the class comment. */
  private double spare(double x, double y, double z, double nodeRadius) {
    visited++;
    tangent.setAt(x - centerX, y - centerY, z - centerZ);
    double rounding = tangent.steepness * (blur + ROUNDING * (nodeRadius + radius));
    return reach * (1 + ROUNDING) + rounding - tangent.distance;
  }

  private void addWithin(double weight, double spare) {
    constant += height * weight * (cover ? 1 : spare);
    if (!cover) {
      addSlope(height * weight);
    }
  }

  private void addAtTheRim(double weight, double spare, double variance) {
    if (cover) {
      constant += height * weight;
      return;
    }
    // This τ is about the best for a site half way out.
    double half = tangent.steepness * radius / 2;
    double tau = Math.sqrt(spare * spare + variance + half * half) + Double.MIN_NORMAL;
    double factor = height * weight / (4 * tau);
    constant += factor * ((spare + tau) * (spare + tau) + variance);
    addSlope(2 * factor * (spare + tau));
    Tangent g = tangent;
    square[0] += factor * g.x * g.x;
    square[1] += factor * g.y * g.y;
    square[2] += factor * g.z * g.z;
    square[3] += 2 * factor * g.x * g.y;
    square[4] += 2 * factor * g.x * g.z;
    square[5] += 2 * factor * g.y * g.z;
  }

  private void addSlope(double factor) {
    linear[0] += factor * tangent.x;
    linear[1] += factor * tangent.y;
    linear[2] += factor * tangent.z;
  }

  /** The mean of {@code (g·u)²} over the node, rounded up. */
  private double variance(Node node) {
    Tangent g = tangent;
    return g.x * (g.x * node.xx + 2 * (g.y * node.xy + g.z * node.xz))
        + g.y * (g.y * node.yy + 2 * g.z * node.yz)
        + g.z * g.z * node.zz
        + ROUNDING * g.steepness * g.steepness * node.radius * node.radius;
  }
}
