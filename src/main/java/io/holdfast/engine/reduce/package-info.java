/** Kumar and Raichel's algorithm: a plain clustering, its reinforcement and the guarantee. */
@NullMarked
package io.holdfast.engine.reduce;

import org.jspecify.annotations.NullMarked;
