/**
 * What the searches and bounds share: counted work, scored placements, lists and sets of indices.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.work;

import org.jspecify.annotations.NullMarked;
