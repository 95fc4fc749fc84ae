package io.holdfast.jobs.store.database;

import io.holdfast.jobs.admission.BulkInput;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Long byte strings in pieces. Each piece is a statement of its own, so a large request takes
 * little memory and holds no lock for long.
 */
public final class Chunks {
  /**
   * A job's request is in this slot; a result is in that of its run's fence, and a best placement
   * so far in a negative one.
   */
  public static final long REQUEST = 0;

  /** Just under the size from which the G1 collector gives an array regions of its own. */
  private static final int SIZE = 500_000;

  private final Database database;

  public Chunks(Database database) {
    this.database = database;
  }

  public Writer write(String jobId, long slot) {
    return new Writer(jobId, slot);
  }

  /** The bytes in the slot. They end early if the job is deleted meanwhile. */
  public InputStream read(String jobId, long slot) {
    return new BulkInput() {
      private byte[] chunk = new byte[0];
      private int position;
      private int next;

      @Override
      protected int readSome(byte[] into, int offset, int most) {
        if (position == chunk.length) {
          chunk = fetch(jobId, slot, next);
          position = 0;
          if (chunk.length == 0) {
            return -1;
          }
          next++;
        }
        int count = Math.min(most, chunk.length - position);
        System.arraycopy(chunk, position, into, offset, count);
        position += count;
        return count;
      }
    };
  }

  private byte[] fetch(String jobId, long slot, int number) {
    return database
        .query(
            "SELECT data FROM chunks WHERE job_id = ? AND slot = ? AND number = ?",
            (row, index) -> row.getBytes(1),
            jobId,
            slot,
            number)
        .stream()
        .findFirst()
        .orElse(new byte[0]);
  }

  /** Fills a slot. The last piece is stored by {@link #finish}, not on closing. */
  public final class Writer extends OutputStream {
    private final String jobId;
    private final long slot;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private int number;
    private long size;

    private Writer(String jobId, long slot) {
      this.jobId = jobId;
      this.slot = slot;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      for (int done = 0; done < length; ) {
        if (pending.size() == SIZE) {
          store();
        }
        int count = Math.min(length - done, SIZE - pending.size());
        pending.write(bytes, offset + done, count);
        done += count;
      }
    }

    /** Stores the rest, as part of the caller's transaction, and gives the length of the whole. */
    public long finish() {
      store();
      return size;
    }

    private void store() {
      database.update(
          "INSERT INTO chunks (job_id, slot, number, created_at, data) VALUES (?, ?, ?, ?, ?)",
          jobId,
          slot,
          number++,
          System.currentTimeMillis(),
          pending.toByteArray());
      size += pending.size();
      pending.reset();
    }
  }
}
