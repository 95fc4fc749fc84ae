/**
 * Loads native libraries, and leaves none of their files behind.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.natives;

import org.jspecify.annotations.NullMarked;
