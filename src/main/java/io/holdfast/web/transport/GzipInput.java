package io.holdfast.web.transport;

import io.holdfast.jobs.admission.BulkInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks all members of a gzip stream, and fails unless each is whole. The JDK's reader takes a
 * later member whose header is cut or damaged for the end.
 */
final class GzipInput extends BulkInput {
  /** A header's name and comment are held in memory. */
  private static final int LARGEST_HEADER = 128 * 1024;

  private final InputStream packed;
  private @Nullable InputStream member;
  private long bytesRead;
  private long allowedBytes = Long.MAX_VALUE;
  private boolean begun;

  /** The source is not closed with this stream. */
  GzipInput(InputStream source) {
    packed =
        new BufferedInputStream(
            new BulkInput() {
              @Override
              protected int readSome(byte[] into, int offset, int most) throws IOException {
                if (bytesRead > allowedBytes) {
                  throw new IOException("The header is too long.");
                }
                int count = source.read(into, offset, most);
                bytesRead += Math.max(count, 0);
                return count;
              }
            },
            32 * 1024) {
          @Override
          public void close() {
            // Each member would close it.
          }
        };
  }

  @Override
  protected int readSome(byte[] into, int offset, int most) throws IOException {
    try {
      while (true) {
        int count = member == null ? -1 : member.read(into, offset, most);
        if (count >= 0) {
          return count;
        }
        close();
        if (begun && endsAfterPadding()) {
          return -1;
        }
        begun = true;
        allowedBytes = bytesRead + LARGEST_HEADER;
        member = new GzipCompressorInputStream(packed);
        allowedBytes = Long.MAX_VALUE;
      }
    } catch (IOException e) {
      throw (IOException) new ZipException("The gzip stream is not whole.").initCause(e);
    }
  }

  /** Archivers pad with zeros, and scripts add a line end. */
  private boolean endsAfterPadding() throws IOException {
    int next;
    do {
      packed.mark(1);
      next = packed.read();
    } while (next == 0 || next == '\r' || next == '\n');
    packed.reset();
    return next < 0;
  }

  @Override
  public void close() throws IOException {
    if (member != null) {
      member.close();
      member = null;
    }
  }
}
