package io.holdfast.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.SelectOption;
import io.holdfast.TestServer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SwaggerUiTest {
  @RegisterExtension final Tab tab = new Tab();
  private final SwaggerUi swagger = new SwaggerUi(tab);

  @BeforeEach
  void open() {
    swagger.open(TestServer.shared());
  }

  @Test
  void tryItOutWorksAtOnceOnEachKindOfRoute() {
    for (String path : List.of("/ftm", "/ftc/curve", "/evaluate", "/ftc/jobs")) {
      Locator operation = swagger.tryOut(path);
      Response response = swagger.execute(operation);

      assertThat(response.ok()).as("%s: %s", path, response.text()).isTrue();
      assertThat(operation.locator(".live-responses-table tbody .response-col_status"))
          .hasText(String.valueOf(response.status()));
      operation.locator(".opblock-summary-control").click();
    }
  }

  @Test
  void everyExampleInTheListIsSolved() {
    Locator operation = swagger.tryOut("/ftc");
    Locator examples = operation.locator(".opblock-section-request-body .examples-select select");
    examples.waitFor();
    List<String> names = examples.locator("option").allInnerTexts();
    Set<String> bodies = new HashSet<>();

    for (String name : names) {
      examples.selectOption(new SelectOption().setLabel(name));
      Response response = swagger.execute(operation);
      assertThat(response.text()).as(name).contains("\"cost\"");
      bodies.add(response.request().postData());
    }
    assertThat(bodies).hasSameSizeAs(names).hasSizeGreaterThan(3);
  }

  @Test
  void uploadFieldsTakeAFile() {
    Locator operation = swagger.tryOut("/ftm");
    operation.locator(".body-param-content-type select").selectOption("multipart/form-data");
    operation
        .locator("[data-property-name=points] input[type=file]")
        .setInputFiles(Path.of("docs/examples/villages.csv"));
    operation.locator("[data-param-name=k] input").fill("4");
    operation.locator("[data-param-name=l] input").fill("2");

    assertThat(swagger.execute(operation).text()).contains("\"cost\"", "\"worstPoint\"");
  }
}
