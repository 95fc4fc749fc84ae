/**
 * A placement that prices its own changes.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.state;

import org.jspecify.annotations.NullMarked;
