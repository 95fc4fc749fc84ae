package io.holdfast.jobs.store;

import io.holdfast.Postgres;

class PostgresStoreTest extends StoreSuite {
  @Override
  String newDatabase() {
    return Postgres.shared().newDatabase();
  }
}
