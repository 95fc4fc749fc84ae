/** Spreads one request's work over idle workers without changing its result. */
@NullMarked
package io.holdfast.engine.parallel;

import org.jspecify.annotations.NullMarked;
