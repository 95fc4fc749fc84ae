/** The planner's costs. */
package io.holdfast.bench.payments;
