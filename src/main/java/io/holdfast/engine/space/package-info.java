/** Distances and nearest-neighbour queries: coordinates, sphere, matrix and network. */
@NullMarked
package io.holdfast.engine.space;

import org.jspecify.annotations.NullMarked;
