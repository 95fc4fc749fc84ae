/**
 * Answers every error as a problem, with a code and the request's id.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.web.errors;

import org.jspecify.annotations.NullMarked;
