package io.holdfast.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import io.holdfast.HttpTarget;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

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
    choose(Map.of(name, content));
  }

  /** Chooses the files at once, and waits until the service has read or refused them. */
  void choose(Map<String, byte[]> files) {
    tab.find("#file")
        .setInputFiles(
            files.entrySet().stream()
                .map(
                    file ->
                        new FilePayload(file.getKey(), "application/octet-stream", file.getValue()))
                .toArray(FilePayload[]::new));
    files.keySet().forEach(name -> assertThat(tab.find("#files")).containsText(name));
    assertThat(tab.find("#understood")).not().hasText("Reading…");
  }

  void unfold(String section) {
    tab.find("#%s > summary".formatted(section)).click();
  }

  Locator field(String name) {
    return tab.find("[name=%s]".formatted(name));
  }

  /** Asks, and does not wait for the answer. */
  void ask(String goal, int k, int l) {
    tab.find("[name=goal][value=%s]".formatted(goal)).check();
    field("k").fill(String.valueOf(k));
    field("l").fill(String.valueOf(l));
    tab.button("Solve").click();
  }

  void solve(String goal, int k, int l) {
    ask(goal, k, l);
    awaitResult();
  }

  /** Fails at once, with the page's words, if it shows an error instead. */
  void awaitResult() {
    tab.find("#answer:visible, #error:visible").first().waitFor();
    if (tab.find("#error").isVisible()) {
      throw new AssertionError(tab.find("#error").innerText());
    }
  }

  Locator marker(String name) {
    return tab.find(".marker[title='%s']".formatted(name));
  }

  /** Clicks a site's marker, then an action in its menu. */
  void act(String site, String action) {
    marker(site).click();
    tab.find(".leaflet-popup button:text-is('%s')".formatted(action)).click();
  }

  /** The least distance between two centers' markers, in pixels. */
  double leastMarkerGap() {
    List<BoundingBox> boxes =
        tab.find(".marker.center").all().stream().map(Locator::boundingBox).toList();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < boxes.size(); i++) {
      for (BoundingBox other : boxes.subList(0, i)) {
        least = Math.min(least, Math.hypot(boxes.get(i).x - other.x, boxes.get(i).y - other.y));
      }
    }
    return least;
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
   * How many pixels are painted on a Leaflet pane: "tile" has the backdrop, "roads" the roads,
   * "overlay" the points.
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
