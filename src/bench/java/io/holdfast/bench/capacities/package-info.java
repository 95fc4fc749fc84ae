/** Plans under capacities. */
package io.holdfast.bench.capacities;
