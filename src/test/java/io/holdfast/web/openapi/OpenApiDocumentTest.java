package io.holdfast.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.TestServer;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;

class OpenApiDocumentTest {
  private static final Path PUBLISHED = Path.of("api/openapi.yaml");

  private final TestServer server = TestServer.shared();

  @Test
  void thePublishedFileIsTheServedDocument() throws IOException {
    String served = server.get("/v3/api-docs.yaml").text();
    if (System.getProperty("openapi.update") != null) {
      Files.writeString(PUBLISHED, served);
    }
    assertThat(Files.readAllLines(PUBLISHED))
        .as("Renew it: ./mvnw test -Dtest=OpenApiDocumentTest -Dopenapi.update")
        .isEqualTo(served.lines().toList());
  }

  @Test
  void theDocumentIsValidOpenApi30() {
    var parsed = new OpenAPIV3Parser().readContents(server.get("/v3/api-docs").text());
    assertThat(parsed.getMessages()).isEmpty();
    assertThat(parsed.getOpenAPI().getOpenapi()).startsWith("3.0.");
  }

  @Test
  void theDocumentHasEveryRouteOfTheControllersAndNoOther() {
    Set<String> documented = new TreeSet<>();
    JsonNode paths = server.get("/v3/api-docs").json().required("paths");
    for (String path : paths.propertyNames()) {
      paths.get(path).propertyNames().forEach(method -> documented.add(method + " " + path));
    }
    documented.removeIf(route -> route.contains("/actuator/"));
    assertThat(documented).isEqualTo(routesOfTheControllers());
  }

  @Test
  void everyParameterExplainsItself() {
    assertThat(server.get("/v3/api-docs").json().requiredAt("/components/parameters"))
        .isNotEmpty()
        .allSatisfy(
            parameter ->
                assertThat(parameter.path("description").asString())
                    .as(parameter.path("name").asString())
                    .isNotBlank()
                    .doesNotContain("As in the JSON body"));
  }

  @Test
  void swaggerUiIsServedAndAsksNoOtherHost() {
    assertThat(server.get("/swagger-ui.html").header("Location"))
        .endsWith("/swagger-ui/index.html");
    assertThat(server.get("/swagger-ui/index.html").status()).isEqualTo(200);
    assertThat(server.get("/swagger-ui/swagger-initializer.js").text()).doesNotContain("petstore");
    assertThat(server.get("/v3/api-docs/swagger-config").json().path("validatorUrl").asString())
        .isEqualTo("none");
  }

  @Test
  void swaggerUiKeepsTheParametersFromHidingTheBody() {
    assertThat(server.get("/swagger-ui/index.css").text())
        .contains("body {", ".parameters-container");
  }

  private Set<String> routesOfTheControllers() {
    ApplicationContext context = server.bean(DispatcherServlet.class).getWebApplicationContext();
    Set<String> routes = new TreeSet<>();
    context
        .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
        .getHandlerMethods()
        .forEach(
            (mapping, handler) -> {
              if (handler
                  .getBeanType()
                  .getPackageName()
                  .matches("io.holdfast.web(.job|.callback|.map)?")) {
                for (var method : mapping.getMethodsCondition().getMethods()) {
                  String verb = method.name().toLowerCase(Locale.ROOT);
                  mapping.getPatternValues().forEach(path -> routes.add(verb + " " + path));
                }
              }
            });
    return routes;
  }
}
