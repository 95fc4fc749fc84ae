package io.holdfast.web.openapi;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.UncheckedIOException;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/**
 * Gives springdoc its document, when it is first asked for. The controllers stream raw bodies, so
 * their signatures have nothing to tell.
 */
@Component
final class ServedDocument implements OpenApiCustomizer {
  @Override
  public void customise(OpenAPI served) {
    OpenAPI written = parse(DocumentSources.assemble().toString());
    served
        .info(written.getInfo())
        .servers(written.getServers())
        .security(written.getSecurity())
        .tags(written.getTags())
        .paths(written.getPaths())
        .components(written.getComponents());
  }

  private static OpenAPI parse(String json) {
    try {
      return Json.mapper().readValue(json, OpenAPI.class);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
