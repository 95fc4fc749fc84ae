package io.holdfast.web.transport;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.apache.tomcat.util.net.NioChannel;
import org.apache.tomcat.util.net.NioEndpoint.NioSocketWrapper;
import org.apache.tomcat.util.net.SocketBufferHandler;

/**
 * A socket that can tell a client who has gone from one who has only finished sending.
 *
 * <p>Both look alike until something is written: a closed socket then answers with a reset, and the
 * next write fails. So it writes, a byte at a time, what every reply begins with, and leaves those
 * bytes out of the reply when that comes. Unlike an interim response, no client can see this.
 */
final class ProbingChannel extends NioChannel {
  private static final byte[] EVERY_REPLY = "HTTP/1.1 ".getBytes(StandardCharsets.US_ASCII);

  /** It doubles with each probe, so that the few bytes last for over half a minute. */
  private static final Duration FIRST_PAUSE = Duration.ofMillis(150);

  private int sentAhead;
  private long nextProbe;

  ProbingChannel(SocketBufferHandler buffers) {
    super(buffers);
  }

  /** Whether the client is known to be gone. Ask now and then, and only before the reply begins. */
  boolean isPeerGone() {
    long now = System.nanoTime();
    if (sentAhead == EVERY_REPLY.length || (sentAhead > 0 && now - nextProbe < 0)) {
      return false;
    }
    nextProbe = now + (FIRST_PAUSE.toNanos() << sentAhead);
    try {
      sentAhead += super.write(ByteBuffer.wrap(EVERY_REPLY, sentAhead, 1));
      return false;
    } catch (IOException reset) {
      return true;
    }
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    int skipped = Math.min(sentAhead, bytes.remaining());
    sentAhead -= skipped;
    bytes.position(bytes.position() + skipped);
    return skipped + super.write(bytes);
  }

  @Override
  public void reset(SocketChannel socket, NioSocketWrapper wrapper) throws IOException {
    super.reset(socket, wrapper);
    sentAhead = 0;
  }
}
