package io.holdfast.engine.capacity.assignment;

/** What a center adds to a list's charge for the room that the client takes there. */
@FunctionalInterface
public interface Surcharge {
  /**
   * Not negative; infinite keeps the center out of that place in the list.
   *
   * @param before its first {@code rank} entries are the zones that stand before the center
   */
  double of(int point, int site, int[] before, int rank);

  /** Allows the centers that have room, at no charge. */
  static Surcharge fitting(Assignment assignment) {
    return (point, site, before, rank) ->
        assignment.overflow(site, before, rank, assignment.data().demand(point)) > 0
            ? Double.POSITIVE_INFINITY
            : 0;
  }
}
