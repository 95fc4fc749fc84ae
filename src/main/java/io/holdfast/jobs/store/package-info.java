/** Keeps jobs, their requests and their results in SQLite or PostgreSQL. */
@NullMarked
package io.holdfast.jobs.store;

import org.jspecify.annotations.NullMarked;
