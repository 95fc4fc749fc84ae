/** Turns a request's bodies and parameters into one checked task for the engine. */
@NullMarked
package io.holdfast.input;

import org.jspecify.annotations.NullMarked;
