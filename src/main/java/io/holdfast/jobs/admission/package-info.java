/** Decides what fits: the limits, the memory budget, the spooled bodies and the workers. */
@NullMarked
package io.holdfast.jobs.admission;

import org.jspecify.annotations.NullMarked;
