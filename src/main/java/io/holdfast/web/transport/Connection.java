package io.holdfast.web.transport;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;

/** What the servlet API does not offer of a request's socket. Use it on the request's thread. */
public final class Connection {
  private static final String ATTRIBUTE = Connection.class.getName();

  private final org.apache.coyote.Request request;

  private Connection(org.apache.coyote.Request request) {
    this.request = request;
  }

  public static Connection of(HttpServletRequest request) {
    return (Connection) request.getAttribute(ATTRIBUTE);
  }

  /** Whether the client has gone. Ask now and then, between the body and the reply. */
  public boolean isClosed() {
    return hasStoppedSending()
        && ProbingProtocol.channelOf(request).map(ProbingChannel::isPeerGone).orElse(true);
  }

  /** At the end of a socket's input, Tomcat claims a byte to read that its buffer does not have. */
  private boolean hasStoppedSending() {
    return available(true) > 0 && available(false) == 0;
  }

  /** Closes the socket if a reply has begun, so that the client cannot take half for the whole. */
  public void abortReply() {
    if (request.getResponse().isCommitted()) {
      request.action(ActionCode.CLOSE_NOW, null);
    }
  }

  private int available(boolean lookAtSocket) {
    request.action(ActionCode.AVAILABLE, lookAtSocket);
    return request.getAvailable();
  }

  /** Gives each request its connection. */
  public static final class Valve extends ValveBase {
    public Valve() {
      super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
      request.setAttribute(ATTRIBUTE, new Connection(request.getCoyoteRequest()));
      getNext().invoke(request, response);
    }
  }
}
