/** The data of requests, with distances of their own by which answers are checked. */
package io.holdfast.bench.inputs;
