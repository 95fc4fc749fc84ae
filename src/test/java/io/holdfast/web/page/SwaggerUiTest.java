package io.holdfast.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.SelectOption;
import io.holdfast.TestServer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SwaggerUiTest {
  @RegisterExtension final Tab tab = new Tab();
  private final SwaggerUi swagger = new SwaggerUi(tab);

  @Test
  void tryItOutWorksAtOnceAndWithAnotherExampleAndWithAFile() {
    swagger.open(TestServer.shared());
    Locator operation = swagger.tryOut("/ftm");

    Response first = swagger.execute(operation);
    assertThat(first.text()).contains("\"cost\"");
    assertThat(operation.locator(".live-responses-table")).containsText("lowerBound");

    operation
        .locator(".opblock-section-request-body .examples-select select")
        .selectOption(new SelectOption().setIndex(1));
    Response second = swagger.execute(operation);
    assertThat(second.text()).contains("\"cost\"").isNotEqualTo(first.text());

    for (String type : List.of("text/csv", "application/geo+json", "multipart/form-data")) {
      operation.locator(".body-param-content-type select").selectOption(type);
      assertThat(swagger.execute(operation).text()).as(type).contains("\"cost\"", "Paris");
    }

    operation
        .locator("[data-property-name=points] input[type=file]")
        .setInputFiles(Path.of("docs/examples/villages.csv"));
    assertThat(swagger.execute(operation).text()).contains("\"cost\"", "\"columns\"");
  }
}
