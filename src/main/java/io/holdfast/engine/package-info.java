/** The entry point: runs the phases of a task under a stopping rule, and reports progress. */
@NullMarked
package io.holdfast.engine;

import org.jspecify.annotations.NullMarked;
