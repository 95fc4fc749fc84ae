/**
 * The routes of stored jobs, and their event streams.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.web.job;

import org.jspecify.annotations.NullMarked;
