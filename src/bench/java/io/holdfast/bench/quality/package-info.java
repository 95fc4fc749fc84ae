/** Cost and gap on the reference rows. */
package io.holdfast.bench.quality;
