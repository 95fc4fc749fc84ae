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

/** Lets Swagger UI's long list of parameters scroll, so that the body and Execute stay in sight. */
@Component
@ConditionalOnBooleanProperty({"springdoc.api-docs.enabled", "springdoc.swagger-ui.enabled"})
final class ExplorerStyle extends SwaggerIndexPageTransformer {
  private static final String RULES =
      """

      .swagger-ui .parameters-container { max-height: 19rem; overflow-y: auto; }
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
