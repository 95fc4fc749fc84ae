/**
 * Where a request's road map comes from: an upload, or the operator's named maps.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.roads;

import org.jspecify.annotations.NullMarked;
