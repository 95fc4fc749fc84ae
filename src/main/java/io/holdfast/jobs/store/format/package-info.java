/**
 * Requests and results as the bytes that are stored.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.jobs.store.format;

import org.jspecify.annotations.NullMarked;
