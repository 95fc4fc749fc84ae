/**
 * Sends finished jobs to the addresses that their callers named.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.web.callback;

import org.jspecify.annotations.NullMarked;
