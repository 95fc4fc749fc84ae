package io.holdfast.web.transport;

import java.io.IOException;
import java.util.Optional;
import org.apache.coyote.Processor;
import org.apache.coyote.Request;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.NioChannel;
import org.apache.tomcat.util.net.NioEndpoint;
import org.apache.tomcat.util.net.SocketBufferHandler;
import org.apache.tomcat.util.net.SocketWrapperBase;

/** Tomcat's HTTP/1.1, on plain sockets that are each a {@link ProbingChannel}. */
public final class ProbingProtocol extends Http11NioProtocol {
  /** Tomcat keeps a request's notes up to 16 for itself. */
  private static final int SOCKET_NOTE = 20;

  public ProbingProtocol() {
    super(
        new NioEndpoint() {
          @Override
          protected NioChannel createChannel(SocketBufferHandler buffers) {
            return isSSLEnabled() ? super.createChannel(buffers) : new ProbingChannel(buffers);
          }
        });
  }

  /** The request's channel; empty under TLS and HTTP/2. */
  static Optional<ProbingChannel> channelOf(Request request) {
    return request.getNote(SOCKET_NOTE) instanceof ProbingChannel channel
        ? Optional.of(channel)
        : Optional.empty();
  }

  @Override
  protected Processor createProcessor() {
    return new Http11Processor(this, getAdapter()) {
      @Override
      public SocketState service(SocketWrapperBase<?> socket) throws IOException {
        getRequest().setNote(SOCKET_NOTE, socket.getSocket());
        return super.service(socket);
      }
    };
  }
}
