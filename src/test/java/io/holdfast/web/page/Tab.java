package io.holdfast.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.holdfast.HttpTarget;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A fresh browser tab for each test. The test fails on a script error, on a breach of the
 * Content-Security-Policy, and on a request to another host. A failed test leaves its last screen
 * in target/screenshots.
 */
final class Tab implements BeforeEachCallback, AfterEachCallback {
  private final List<String> faults = new ArrayList<>();
  private BrowserContext context;
  private Page page;

  @Override
  public void beforeEach(ExtensionContext test) {
    Chromium chromium =
        test.getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Chromium.class, key -> new Chromium(), Chromium.class);
    context =
        chromium
            .browser()
            .newContext(
                new Browser.NewContextOptions()
                    .setViewportSize(1360, 820)
                    .setPermissions(List.of("clipboard-read", "clipboard-write")));
    context.setDefaultTimeout((double) HttpTarget.PATIENCE.toMillis());
    PlaywrightAssertions.setDefaultAssertionTimeout((double) HttpTarget.PATIENCE.toMillis());
    page = context.newPage();
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          // A refusal by the service is logged too, and the tests provoke those.
          if (message.type().equals("error") && !message.text().contains("status of 4")) {
            faults.add(message.text());
          }
        });
    page.onRequest(
        request -> {
          if (request.url().matches("https?://(?!127\\.0\\.0\\.1:).*")) {
            faults.add("Request to " + request.url());
          }
        });
  }

  @Override
  public void afterEach(ExtensionContext test) {
    if (context == null) {
      return;
    }
    try (BrowserContext closing = context) {
      if (test.getExecutionException().isPresent()) {
        String name = test.getRequiredTestMethod().getName() + ".png";
        page.screenshot(
            new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name)));
      }
    }
    assertThat(faults).isEmpty();
  }

  Page page() {
    return page;
  }

  void open(URI address) {
    page.navigate(address.toString());
  }

  Locator find(String selector) {
    return page.locator(selector);
  }

  Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }
}
