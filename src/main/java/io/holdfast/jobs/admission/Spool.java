package io.holdfast.jobs.admission;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Bytes that are written once and read often. The last block is in memory, so a small body never
 * touches the disk. Earlier blocks go to a temporary file, or stay in memory if the disk is full.
 */
final class Spool implements AutoCloseable {
  static final int BLOCK = 256 * 1024;

  private static final Logger log = LoggerFactory.getLogger(Spool.class);
  private static final int FIRST_BUFFER = 8 * 1024;

  /** The JDK keeps a native buffer, as large as its largest transfer, for each thread. */
  private static final int LARGEST_TRANSFER = 64 * 1024;

  private final Uploads owner;
  private final MemoryBudget.Lease lease;

  /** The full blocks that follow those in the file. */
  private final List<byte[]> keptBlocks = new ArrayList<>();

  private @Nullable FileChannel file;
  private long fileSize;
  private byte[] tail = new byte[0];
  private int tailSize;

  Spool(Uploads owner, MemoryBudget.Lease lease) {
    this.owner = owner;
    this.lease = lease;
  }

  long size() {
    return fileSize + (long) keptBlocks.size() * BLOCK + tailSize;
  }

  /** Appends the stream's bytes up to its end, but no more than {@code most}. */
  void append(InputStream in, long most) throws IOException {
    long left = most;
    while (left > 0) {
      if (tailSize == tail.length) {
        makeRoom();
      }
      int count = in.read(tail, tailSize, (int) Math.min(left, tail.length - tailSize));
      if (count < 0) {
        return;
      }
      tailSize += count;
      left -= count;
    }
  }

  InputStream open(long from, long length) {
    return new BulkInput() {
      private long position = from;

      @Override
      protected int readSome(byte[] into, int offset, int most) throws IOException {
        if (position == from + length) {
          return -1;
        }
        int count = readAt(position, into, offset, (int) Math.min(most, from + length - position));
        position += count;
        return count;
      }
    };
  }

  private int readAt(long position, byte[] into, int offset, int most) throws IOException {
    if (file != null && position < fileSize) {
      int wanted = (int) Math.min(Math.min(most, LARGEST_TRANSFER), fileSize - position);
      int count = file.read(ByteBuffer.wrap(into, offset, wanted), position);
      if (count < 0) {
        throw new EOFException("The spool file was cut short.");
      }
      return count;
    }
    int block = (int) ((position - fileSize) / BLOCK);
    int start = (int) (position % BLOCK);
    int count = Math.min(most, BLOCK - start);
    byte[] bytes = block < keptBlocks.size() ? keptBlocks.get(block) : tail;
    System.arraycopy(bytes, start, into, offset, count);
    return count;
  }

  private void makeRoom() {
    if (tail.length < BLOCK) {
      int length = Math.min(BLOCK, Math.max(FIRST_BUFFER, 4 * tail.length));
      lease.reserve(length - tail.length);
      tail = Arrays.copyOf(tail, length);
      return;
    }
    if (!keptBlocks.isEmpty() || !moveTailToFile()) {
      lease.reserve(BLOCK);
      keptBlocks.add(tail.clone());
    }
    tailSize = 0;
  }

  private boolean moveTailToFile() {
    owner.takeDisk(BLOCK);
    try {
      if (file == null) {
        // On Unix this unlinks the file at once, so not even kill -9 leaves one behind.
        Path path = Files.createTempFile(Files.createDirectories(owner.directory()), "body", null);
        file = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
      }
      for (int done = 0; done < BLOCK; ) {
        int count = Math.min(LARGEST_TRANSFER, BLOCK - done);
        done += file.write(ByteBuffer.wrap(tail, done, count), fileSize + done);
      }
      fileSize += BLOCK;
      return true;
    } catch (IOException e) {
      owner.returnDisk(BLOCK);
      log.warn("A body stays in memory, as it cannot be spooled: {}", e.toString());
      return false;
    }
  }

  /** It may be called more than once. */
  @Override
  public void close() {
    owner.returnDisk(fileSize);
    fileSize = 0;
    keptBlocks.clear();
    tail = new byte[0];
    tailSize = 0;
    lease.close();
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      log.warn("A spool file could not be closed: {}", e.toString());
    }
  }
}
