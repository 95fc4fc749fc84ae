/** The service under load, bursts and crashes. */
package io.holdfast.bench.operation;
