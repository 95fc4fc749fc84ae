package io.holdfast.bench.operation;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A proxy on loopback that adds a delay to each round trip, as a network to a database does. */
final class SlowLink implements AutoCloseable {
  private final InetAddress loopback = InetAddress.getLoopbackAddress();
  private final ServerSocket listener = new ServerSocket(0, 0, loopback);
  private final ExecutorService threads = Executors.newCachedThreadPool();

  SlowLink(int targetPort, Duration delay) throws IOException {
    threads.execute(() -> accept(targetPort, delay));
  }

  int port() {
    return listener.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdown();
  }

  private void accept(int targetPort, Duration delay) {
    try {
      while (true) {
        Socket client = listener.accept();
        Socket server = new Socket(loopback, targetPort);
        threads.execute(() -> relay(client, server, delay));
        threads.execute(() -> relay(server, client, Duration.ZERO));
      }
    } catch (IOException closed) {
      // The link is no longer needed.
    }
  }

  private static void relay(Socket from, Socket to, Duration delay) {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[1 << 16];
      for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
        Thread.sleep(delay.toMillis());
        to.getOutputStream().write(buffer, 0, count);
      }
    } catch (IOException | InterruptedException ended) {
      // Either side's end is the other's too.
    }
  }
}
