package io.holdfast.jobs.admission;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** An input stream that is defined by one method. */
public abstract class BulkInput extends InputStream {
  /** Reads from 1 to {@code most} bytes and gives their number, or gives -1 at the end. */
  protected abstract int readSome(byte[] into, int offset, int most) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readSome(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public final int read(byte[] into, int offset, int most) throws IOException {
    Objects.checkFromIndexSize(offset, most, into.length);
    return most == 0 ? 0 : readSome(into, offset, most);
  }
}
