/**
 * Imports an OpenStreetMap extract through GraphHopper, within limits of size, memory and time.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.roads.osm;

import org.jspecify.annotations.NullMarked;
