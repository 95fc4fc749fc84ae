/**
 * From a request's options to a task for the engine.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.task;

import org.jspecify.annotations.NullMarked;
