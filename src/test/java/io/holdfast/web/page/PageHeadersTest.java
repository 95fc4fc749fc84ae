package io.holdfast.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageHeadersTest {
  @ParameterizedTest
  @ValueSource(strings = {"/", "/index.html", "/assets/icon.svg"})
  void pageMayLoadOnlyItsOwnFiles(String path) {
    var reply = TestServer.shared().get(path);

    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.header("Cache-Control")).isEqualTo("no-cache");
    assertThat(reply.header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
        .doesNotContain("unsafe", "http", "data:", "*");
  }

  @Test
  void configIsEmptyByDefault() {
    assertThat(TestServer.shared().get("/page-config.json").text()).isEqualTo("{}");
  }
}
