package io.holdfast.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageSettingsTest {
  @ParameterizedTest
  @CsvSource({
    "https://tiles.example.org/{z}/{x}/{y}.png?key=1, https://tiles.example.org",
    "https://{s}.tiles.example.org/{z}/{x}/{-y}.png, https://*.tiles.example.org",
    "http://127.0.0.1:8000/{z}/{x}/{y}, http://127.0.0.1:8000",
    "/tiles/{z}/{x}/{y}.png,"
  })
  void namesOnlyTheTilesHostForThePolicy(String url, String source) {
    assertThat(new PageSettings(url, null).tileSource().orElse(null)).isEqualTo(source);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tiles.example.org/{z}/{x}/{y}",
        "//tiles.example.org/{z}/{x}/{y}",
        "https://tiles.example.org/map.png",
        "https://tiles.example.org;script-src/{z}/{x}/{y}",
        "https://{x}.example.org/{z}/{y}"
      })
  void refusesWhatIsNoTileTemplate(String url) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new PageSettings(url, null))
        .withMessageContaining("holdfast.page.tile-url");
  }

  @Test
  void blankAddressMeansNoTiles() {
    assertThat(new PageSettings(" ", null).tileUrl()).isNull();
  }
}
