package io.holdfast.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;
import io.holdfast.HttpTarget;
import io.holdfast.TestServer;
import java.net.http.HttpRequest;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A running service, whose every reply must be as {@code api/openapi.yaml} describes it. */
public final class Api extends HttpTarget {
  static final OpenApiInteractionValidator DOCUMENT =
      OpenApiInteractionValidator.createForSpecificationUrl("api/openapi.yaml")
          .withResolveCombinators(true)
          .build();

  private final TestServer server;

  public Api(TestServer server) {
    this.server = server;
  }

  static Api shared() {
    return new Api(TestServer.shared());
  }

  @Override
  public int port() {
    return server.port();
  }

  @Override
  public Reply send(HttpRequest.Builder builder) {
    HttpRequest request = builder.build();
    Reply reply = super.send(builder);
    var response = SimpleResponse.Builder.status(reply.status());
    reply.headers().map().forEach(response::withHeader);
    if (reply.body().length > 0) {
      response.withBody(reply.text());
    }
    var method = Request.Method.valueOf(request.method());
    assertThat(
            DOCUMENT
                .validateResponse(request.uri().getPath(), method, response.build())
                .getMessages())
        .as("%s answered %d", request, reply.status())
        .isEmpty();
    return reply;
  }

  /** Posts a request that must be answered with 200, and gives the answer. */
  JsonNode solve(String path, Object body, String... headers) {
    Reply reply = post(path, body instanceof String text ? text : json(body), headers);
    assertThat(reply.status()).as(reply::text).isEqualTo(200);
    return reply.json();
  }

  static String json(Object value) {
    return JsonMapper.shared().writeValueAsString(value);
  }

  static int[] centersOf(JsonNode result) {
    return result.required("centers").valueStream().mapToInt(c -> c.get("index").asInt()).toArray();
  }

  static List<String> idsOf(JsonNode places) {
    return places.valueStream().map(place -> place.get("id").stringValue()).toList();
  }
}
