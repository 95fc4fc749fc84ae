/** Driving times and one-way networks. */
package io.holdfast.bench.roads;
