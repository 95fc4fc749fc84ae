/** The search and the lower bound for the weighted sum of payments. */
@NullMarked
package io.holdfast.engine.median;

import org.jspecify.annotations.NullMarked;
