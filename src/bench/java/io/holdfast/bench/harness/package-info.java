/** Starts the service, times it, and reports the figures. */
package io.holdfast.bench.harness;
