package io.holdfast.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import com.atlassian.oai.validator.model.SimpleRequest;
import io.holdfast.HttpTarget.Reply;
import io.holdfast.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The examples of the OpenAPI document, and those in {@code api/examples}. */
class ExamplesTest {
  private static final Path FOLDER = Path.of("api/examples");

  private static final List<String> ROUTES =
      List.of("/evaluate", "/ftc", "/ftc/check", "/ftc/curve", "/ftm", "/ftm/check", "/ftm/curve");

  private final Api api = Api.shared();

  static List<Arguments> examplesOfTheDocument() {
    JsonNode document = TestServer.shared().get("/v3/api-docs").json();
    List<Arguments> examples = new ArrayList<>();
    for (String route : ROUTES) {
      JsonNode body = follow(document, document.get("paths").get(route).at("/post/requestBody"));
      for (Map.Entry<String, JsonNode> content : body.get("content").properties()) {
        String type = content.getKey();
        for (JsonNode reference : content.getValue().path("examples")) {
          JsonNode value = follow(document, reference).get("value");
          examples.add(argumentSet(route + " " + reference.get("$ref"), route, type, text(value)));
        }
      }
      for (String type : List.of("text/csv", "application/geo+json")) {
        JsonNode value = body.get("content").get(type).required("example");
        examples.add(argumentSet(route + " " + type, route, type, text(value)));
      }
      JsonNode form = follow(document, body.at("/content/multipart~1form-data/schema"));
      for (String type : List.of("multipart/form-data", "multipart/mixed")) {
        examples.add(argumentSet(route + " " + type, route, type + "; boundary=B", form(form)));
      }
    }
    return examples;
  }

  private static String text(JsonNode example) {
    return example.isString() ? example.stringValue() : example.toString();
  }

  private static JsonNode follow(JsonNode document, JsonNode reference) {
    return document.requiredAt(reference.get("$ref").stringValue().substring(1));
  }

  /** As Swagger UI sends it: an upload field that was left blank is an empty part. */
  private static String form(JsonNode schema) {
    var form = new StringBuilder();
    for (Map.Entry<String, JsonNode> field : schema.get("properties").properties()) {
      form.append(
          "--B\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
              .formatted(field.getKey(), field.getValue().path("example").asString()));
    }
    return form + "--B--\r\n";
  }

  @ParameterizedTest
  @MethodSource("examplesOfTheDocument")
  void anExampleOfTheDocumentFitsItsSchemaAndIsAnsweredUnedited(
      String path, String type, String body) {
    if (type.equals("application/json")) {
      var request = SimpleRequest.Builder.post(path).withContentType(type).withBody(body).build();
      assertThat(Api.DOCUMENT.validateRequest(request).getMessages()).isEmpty();
    }
    Reply reply = api.post(path, body, "Content-Type", type);
    assertThat(reply.status()).as(reply::text).isEqualTo(200);
  }

  @Test
  void everyExampleOfTheDocumentIsOfferedOnARoute() {
    JsonNode components = TestServer.shared().get("/v3/api-docs").json().required("components");
    assertThat(components.required("requestBodies").findValuesAsString("$ref"))
        .containsAll(
            components.required("examples").propertyNames().stream()
                .map(name -> "#/components/examples/" + name)
                .toList());
  }

  static List<Path> exampleFiles() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("exampleFiles")
  void anExampleFileIsPlacedUnderBothObjectives(Path file) throws IOException {
    for (String route : List.of("/ftc", "/ftm")) {
      JsonNode result = api.solve(route, Files.readString(file));
      assertThat(result.get("cost").asDouble())
          .isBetween(result.get("lowerBound").asDouble(), result.at("/baseline/cost").asDouble());
    }
  }

  @Test
  void theCitiesGiveOneResultAsJsonAndAsCsv() throws IOException {
    JsonNode fromJson = api.solve("/ftm", Files.readString(FOLDER.resolve("europe-cities.json")));
    JsonNode fromCsv =
        api.solve(
            "/ftm?k=6&l=2&weightColumn=population",
            Files.readString(FOLDER.resolve("europe-cities.csv")),
            "Content-Type",
            "text/csv");

    assertThat(fromCsv.get("centers")).isEqualTo(fromJson.get("centers"));
    assertThat(fromCsv.get("distances")).isEqualTo(fromJson.get("distances"));
    assertThat(fromCsv.at("/columns/points/weight").asString()).isEqualTo("population");
  }
}
