# The OpenAPI document at /v3/api-docs, and Swagger UI at /swagger-ui.html.
springdoc:
  api-docs:
    enabled: true
    version: openapi_3_0
  # The document comes from the files under openapi/, not from the controllers.
  paths-to-exclude: /**
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true
    display-request-duration: true
    # The default sends the document's address to a validator on another host.
    validator-url: none
