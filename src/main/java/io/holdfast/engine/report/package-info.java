/**
 * What is said of a placement: its figures, its failure report and its warnings.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.report;

import org.jspecify.annotations.NullMarked;
