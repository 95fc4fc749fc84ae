/**
 * An imported road map as flat arrays: its edges, their index by position, and its file.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.roads.map;

import org.jspecify.annotations.NullMarked;
