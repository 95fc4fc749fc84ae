/**
 * Shapefiles, GeoPackages and KML as tables.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.gis;

import org.jspecify.annotations.NullMarked;
