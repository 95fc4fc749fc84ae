package io.holdfast.web.page;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Response;
import io.holdfast.HttpTarget;

/** What a user does in Swagger UI. */
record SwaggerUi(Tab tab) {
  void open(HttpTarget service) {
    tab.open(service.uri("/swagger-ui.html"));
  }

  void authorize(String key) {
    tab.find(".auth-wrapper .authorize").click();
    tab.find(".auth-container input").fill(key);
    tab.find(".auth-container button[type=submit]").click();
    tab.find(".auth-container .btn-done").click();
  }

  /** Opens the POST operation on this path, ready to execute. */
  Locator tryOut(String path) {
    Locator operation = tab.find(".opblock-post:has([data-path='%s'])".formatted(path));
    operation.locator(".opblock-summary-control").click();
    Locator tryOut = operation.locator(".try-out__btn").first();
    if (tryOut.innerText().contains("Try it out")) {
      tryOut.click();
    }
    return operation;
  }

  Response execute(Locator operation) {
    return tab.page()
        .waitForResponse(
            response -> response.request().method().equals("POST"),
            operation.locator("button.execute")::click);
  }
}
