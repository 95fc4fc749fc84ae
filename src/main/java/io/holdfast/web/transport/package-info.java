/**
 * Moves bytes: bodies in, results out, and what a socket tells of its client.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.web.transport;

import org.jspecify.annotations.NullMarked;
