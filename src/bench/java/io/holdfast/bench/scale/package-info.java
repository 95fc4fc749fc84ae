/** Time, memory and gap on large inputs. */
package io.holdfast.bench.scale;
