package io.holdfast.input.roads.snapping;

/**
 * Where a place joins the roads.
 *
 * @param share how far along the edge: 0 at its first node, and 1 at its last
 * @param moved the metres from the place to here
 * @param network the same for spots that can all reach each other
 */
public record Spot(int edge, double share, double moved, int network) {}
