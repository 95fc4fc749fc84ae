package io.holdfast.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.holdfast.HttpTarget;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** A connection for what an HTTP client library will not do: stall, vanish, or break the rules. */
final class RawClient implements AutoCloseable {
  private final Socket socket;

  RawClient(HttpTarget server) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
    socket.setSoTimeout((int) HttpTarget.PATIENCE.toMillis());
  }

  /** Sends a request line such as {@code POST /ftc}, and whole header lines. */
  RawClient head(String request, String... headers) throws IOException {
    var text = new StringBuilder(request + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n");
    for (String header : headers) {
      text.append(header).append("\r\n");
    }
    return send(text + "\r\n");
  }

  RawClient send(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    return this;
  }

  /** Says that nothing more will be sent, and goes on listening. */
  void halfClose() throws IOException {
    socket.shutdownOutput();
  }

  /** The reply up to the end of the first occurrence of this text, or up to its own end. */
  String readThrough(String end) throws IOException {
    var reply = new StringBuilder();
    while (reply.indexOf(end, Math.max(0, reply.length() - end.length())) < 0) {
      int next = socket.getInputStream().read();
      if (next < 0) {
        break;
      }
      reply.append((char) next);
    }
    return reply.toString();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
