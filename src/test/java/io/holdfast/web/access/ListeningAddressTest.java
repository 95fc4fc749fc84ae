package io.holdfast.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;

class ListeningAddressTest {
  private final ServerProperties server = new ServerProperties();

  @Test
  void keysOrTheExplicitSettingLeaveTheAddressOpen() {
    assertThat(addressUnder(new AccessSettings(Map.of("alice", "key"), false))).isNull();
    assertThat(addressUnder(new AccessSettings(Map.of(), true))).isNull();
  }

  @Test
  void aNetworkAddressWithoutKeysStopsTheStart() throws UnknownHostException {
    server.setAddress(InetAddress.getByAddress(new byte[4]));
    assertThatExceptionOfType(FailureAnalyzedException.class)
        .isThrownBy(() -> addressUnder(new AccessSettings(Map.of(), false)))
        .satisfies(
            failure ->
                assertThat(failure.analysis().getAction())
                    .contains("holdfast.api-keys", "holdfast.allow-anonymous"));
  }

  private InetAddress addressUnder(AccessSettings access) {
    var factory = new TomcatServletWebServerFactory();
    new ListeningAddress(access, server).customize(factory);
    return factory.getAddress();
  }
}
