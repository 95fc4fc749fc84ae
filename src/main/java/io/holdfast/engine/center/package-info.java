/** The search and the proofs for the largest payment, built on multi-cover at a fixed radius. */
@NullMarked
package io.holdfast.engine.center;

import org.jspecify.annotations.NullMarked;
