/**
 * The routes that list the operator's road maps, and give a map's roads for drawing.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.web.map;

import org.jspecify.annotations.NullMarked;
