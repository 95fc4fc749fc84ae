/** The problem, a placement's evaluation, and the state that the searches share. */
@NullMarked
package io.holdfast.engine.model;

import org.jspecify.annotations.NullMarked;
