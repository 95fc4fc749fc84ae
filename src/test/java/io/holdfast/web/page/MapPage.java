package io.holdfast.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import io.holdfast.HttpTarget;
import java.nio.charset.StandardCharsets;

/** What a user does on the map page. */
record MapPage(Tab tab) {
  /** Waits for the solved example. */
  void open(HttpTarget service) {
    tab.open(service.uri("/"));
    awaitResult();
  }

  void choose(String name, String content) {
    choose(name, content.getBytes(StandardCharsets.UTF_8));
  }

  void choose(String name, byte[] content) {
    tab.find("#file").setInputFiles(new FilePayload(name, "application/octet-stream", content));
    assertThat(tab.find("#file-name")).hasText(name);
  }

  Locator field(String name) {
    return tab.find("[name=%s]".formatted(name));
  }

  /** Asks, and does not wait for the answer. */
  void ask(String objective, int k, int l) {
    tab.find("[name=objective][value=%s]".formatted(objective)).check();
    field("k").fill(String.valueOf(k));
    field("l").fill(String.valueOf(l));
    tab.button("Solve").click();
  }

  void solve(String objective, int k, int l) {
    ask(objective, k, l);
    awaitResult();
  }

  /** Fails at once, with the page's words, if it shows an error instead. */
  void awaitResult() {
    tab.find("#answer:visible, #error:visible").first().waitFor();
    if (tab.find("#error").isVisible()) {
      throw new AssertionError(tab.find("#error").innerText());
    }
  }

  Locator marker(String id) {
    return tab.find(".marker.center[title^='%s:']".formatted(id));
  }

  /** Clicks the map itself where a marker stands that takes no clicks. */
  void clickThrough(Locator marker) {
    BoundingBox box = marker.boundingBox();
    tab.page().mouse().click(box.x + box.width / 2, box.y + box.height / 2);
  }

  /** The value beside a name in one of a panel's tables. */
  Locator fact(String panel, String name) {
    return tab.find("%s tr:has(th:has-text('%s')) td".formatted(panel, name));
  }

  /**
   * How many pixels are painted on a Leaflet pane: "tile" has the backdrop, "overlay" the points.
   */
  int paintedPixels(String pane) {
    return (int)
        tab.find(".leaflet-%s-pane canvas".formatted(pane))
            .evaluate(
                """
                canvas => {
                  const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
                  return new Uint32Array(data.buffer).filter(pixel => pixel !== 0).length;
                }""");
  }
}
