/** Speed against other programs and libraries. */
package io.holdfast.bench.peers;
