/** Writes an outcome as JSON, GeoJSON or CSV. */
@NullMarked
package io.holdfast.output;

import org.jspecify.annotations.NullMarked;
