/** Runs requests, at once or as stored jobs, on the one pool of workers. */
@NullMarked
package io.holdfast.jobs;

import org.jspecify.annotations.NullMarked;
