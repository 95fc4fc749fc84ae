/**
 * Bounds for large inputs: dual weights on a net of clients, checked against every site.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.center.pricing;

import org.jspecify.annotations.NullMarked;
