/**
 * The connections to SQLite or PostgreSQL, their faults, and the schema.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.jobs.store.database;

import org.jspecify.annotations.NullMarked;
