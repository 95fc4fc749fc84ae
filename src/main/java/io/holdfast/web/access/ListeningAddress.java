package io.holdfast.web.access;

import java.net.InetAddress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.web.server.ConfigurableWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.stereotype.Component;

/** Keeps a service without keys off the network, unless it is told to serve anyone. */
@Component
final class ListeningAddress implements WebServerFactoryCustomizer<ConfigurableWebServerFactory> {
  private static final Logger LOG = LoggerFactory.getLogger(ListeningAddress.class);
  private static final String TO_SERVE_A_NETWORK =
      "To serve a network, set holdfast.api-keys.<caller>=<key>, or holdfast.allow-anonymous=true.";

  private final AccessSettings access;
  private final ServerProperties server;

  ListeningAddress(AccessSettings access, ServerProperties server) {
    this.access = access;
    this.server = server;
  }

  @Override
  public void customize(ConfigurableWebServerFactory factory) {
    if (access.loopbackOnly()) {
      factory.setAddress(loopbackAddress());
      LOG.info("No API keys are set: listening on loopback only. {}", TO_SERVE_A_NETWORK);
    } else if (access.apiKeys().isEmpty()) {
      LOG.warn("holdfast.allow-anonymous is set: anyone who reaches the port sees every job.");
    } else if (access.allowAnonymous()) {
      LOG.warn("holdfast.allow-anonymous has no effect, because API keys are set.");
    }
  }

  private InetAddress loopbackAddress() {
    InetAddress chosen = server.getAddress();
    if (chosen == null) {
      return InetAddress.getLoopbackAddress();
    }
    if (!chosen.isLoopbackAddress()) {
      throw new FailureAnalyzedException(
          "server.address is %s, but no API keys are set.".formatted(chosen.getHostAddress()),
          TO_SERVE_A_NETWORK);
    }
    return chosen;
  }
}
