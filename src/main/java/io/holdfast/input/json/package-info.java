/**
 * Readers of JSON, GeoJSON and routing replies.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.json;

import org.jspecify.annotations.NullMarked;
