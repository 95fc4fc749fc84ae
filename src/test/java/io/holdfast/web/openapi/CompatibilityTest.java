package io.holdfast.web.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;

class CompatibilityTest {
  private static final String RELEASED = "api/released/openapi-1.0.0.yaml";

  static List<Path> releases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("api", "released"))) {
      return files.filter(file -> file.getFileName().toString().startsWith("openapi-")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theDocumentBreaksNoCallerOfARelease(Path release) {
    ChangedOpenApi changes =
        OpenApiCompare.fromSpecifications(read(release.toString()), read("api/openapi.yaml"));
    assertThat(changes.isCompatible()).as(() -> describe(changes)).isTrue();
  }

  @Test
  void aNewMemberOfAResultIsNoBreak() {
    OpenAPI next = read(RELEASED);
    schema(next, "Solution").addProperty("remark", new StringSchema());
    ChangedOpenApi changes = sinceRelease(next);
    assertThat(changes.isDifferent()).isTrue();
    assertThat(changes.isCompatible()).isTrue();
  }

  static Stream<Named<Consumer<OpenAPI>>> breaks() {
    return Stream.of(
        named("a route is gone", api -> api.getPaths().remove("/ftm")),
        named(
            "a member of a result is gone",
            api -> schema(api, "Solution").getProperties().remove("cost")),
        named(
            "a member of a result has another type",
            api -> schema(api, "Center").addProperty("load", new StringSchema())),
        named(
            "a request needs one more field",
            api -> schema(api, "Input").addRequiredItem("metric")));
  }

  @ParameterizedTest
  @MethodSource("breaks")
  void aBreakingChangeIsFound(Consumer<OpenAPI> change) {
    OpenAPI next = read(RELEASED);
    change.accept(next);
    assertThat(sinceRelease(next).isIncompatible()).isTrue();
  }

  private static ChangedOpenApi sinceRelease(OpenAPI next) {
    return OpenApiCompare.fromSpecifications(read(RELEASED), next);
  }

  private static OpenAPI read(String file) {
    return new OpenAPIV3Parser().read(file);
  }

  private static Schema<?> schema(OpenAPI api, String name) {
    return api.getComponents().getSchemas().get(name);
  }

  private static String describe(ChangedOpenApi changes) {
    var text = new ByteArrayOutputStream();
    new ConsoleRender().render(changes, new OutputStreamWriter(text, UTF_8));
    return text.toString(UTF_8);
  }
}
