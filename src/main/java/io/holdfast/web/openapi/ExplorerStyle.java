package io.holdfast.web.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.resource.ResourceTransformerChain;
import org.springframework.web.servlet.resource.TransformedResource;

/**
 * Gives each of Swagger UI's parameters one row, in a pane that scrolls and can be pulled open, so
 * that the body and Execute stay in sight.
 */
@Component
@ConditionalOnBooleanProperty({"springdoc.api-docs.enabled", "springdoc.swagger-ui.enabled"})
final class ExplorerStyle extends SwaggerIndexPageTransformer {
  private static final String RULES =
      """

      .swagger-ui .parameters-container:has(tr:nth-child(8)) {
        height: 24rem; overflow-y: scroll; resize: vertical; border-bottom: 1px solid #8888;
      }
      .swagger-ui .parameters-container .table-container { padding: 0 20px; }
      .swagger-ui .parameters-container thead { display: none; }
      .swagger-ui .parameters-container tbody tr { border-bottom: 1px solid #8883; }
      .swagger-ui .parameters-container tbody tr td { padding: 6px 0; vertical-align: middle; }
      .swagger-ui .parameters-container tbody tr td:first-of-type { min-width: 12em; }
      .swagger-ui .parameters-container .parameter__type { padding: 0; }
      .swagger-ui .parameters-container tr[data-param-in=query] .parameter__in,
      .swagger-ui .parameters-container .parameter__enum { display: none; }
      .swagger-ui .parameters-container .renderedMarkdown p { margin: 0; }
      @media (min-width: 800px) {
        .swagger-ui .parameters-container td.parameters-col_description {
          display: grid; grid-template-columns: 1fr 15rem; gap: 0 1rem; align-items: center;
          width: auto; margin: 0;
        }
      }
      """;

  ExplorerStyle(
      SwaggerUiConfigProperties ui,
      SwaggerUiOAuthProperties oauth,
      SwaggerWelcomeCommon welcome,
      ObjectMapperProvider mappers) {
    super(ui, oauth, welcome, mappers);
  }

  @Override
  public Resource transform(
      HttpServletRequest request, Resource resource, ResourceTransformerChain chain)
      throws IOException {
    if (!"index.css".equals(resource.getFilename())) {
      return super.transform(request, resource, chain);
    }
    String style = resource.getContentAsString(UTF_8) + RULES;
    return new TransformedResource(resource, style.getBytes(UTF_8));
  }
}
