# The OpenAPI document at /v3/api-docs, and Swagger UI at /swagger-ui.html.
springdoc:
  api-docs:
    version: openapi_3_0
