package io.holdfast.web.callback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.jobs.admission.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These only compare texts: nothing here can send. */
class AllowedAddressesTest {
  private final AllowedAddresses addresses =
      allowing("http://127.0.0.1:9000/a/hooks/", "https://localhost");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://127.0.0.1:9000/a/hooks", "http://127.0.0.1:9000/a/hooks/",
        "HTTP://127.0.0.1:9000/a/hooks/7?to=../x", "http://127.0.0.1:9000/a/%68ooks/K%C3%B6ln",
        "https://LOCALHOST:443/any", "https://localhost"
      })
  void anAddressUnderAnAllowedOneIsTaken(String address) {
    assertThat(addresses.callbackIn(query(address))).hasToString(address);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "not a URL",
        "/a/hooks",
        "//127.0.0.1:9000/a/hooks",
        "ftp://127.0.0.1:9000/a/hooks",
        "https://127.0.0.1:9000/a/hooks",
        "http://localhost",
        "https://localhost:444",
        "https://localhost.localhost",
        "http://127.0.0.1:90001/a/hooks",
        "http://127.0.0.1:9000/a",
        "http://127.0.0.1:9000/a/hooks2",
        "http://127.0.0.1:9000/A/hooks",
        "http://127.0.0.1:9000//a/hooks",
        "http://127.0.0.1:9000?/a/hooks",
        "http://127.0.0.1:9000/a%2Fhooks",
        "https://localhost@127.0.0.1/",
        "https://user@localhost/",
        "https://localhost/#a",
        "http://127.0.0.1:9000/a/hooks/../b",
        "http://127.0.0.1:9000/a/hooks/%2e%2E/b",
        "http://127.0.0.1:9000/a/hooks/..;x/b",
        "http://127.0.0.1:9000/a/hooks/..%2Fb",
        "http://127.0.0.1:9000/a/hooks/..%5Cb",
        "http://127.0.0.1:9000/a/hooks/%252e%252e/b",
        "http://127.0.0.1:9000/a/hooks/%0d%0a"
      })
  void anyOtherIsRefused(String address) {
    assertThatThrownBy(() -> addresses.callbackIn(query(address)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("holdfast.callbacks.allowed");
  }

  @Test
  void nothingIsAllowedByDefault() {
    assertThatThrownBy(() -> allowing().callbackIn(query("https://localhost")))
        .hasMessageContaining("no address");
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "*", "https://localhost/?a=1", "https://localhost/a b"})
  void aSettingThatIsNoPlainAddressStopsTheStart(String setting) {
    assertThatThrownBy(() -> allowing(setting)).hasMessageContaining("holdfast.callbacks.allowed");
  }

  private static AllowedAddresses allowing(String... bases) {
    Duration second = Duration.ofSeconds(1);
    return new AllowedAddresses(new CallbackSettings(List.of(bases), List.of(), second, second, 1));
  }

  private static Map<String, List<String>> query(String address) {
    return Map.of("callback", List.of(address));
  }
}
