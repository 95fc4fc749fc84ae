# docs/operation.md describes the holdfast.* settings and their defaults.
spring:
  application:
    name: holdfast
  config:
    import:
      - classpath:access.yaml
      - classpath:api-docs.yaml
  main:
    banner-mode: "off"
  autoconfigure:
    exclude:
      - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
      - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
      - org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration
  mvc:
    formcontent:
      filter:
        enabled: false
    publish-request-handled-events: false
    servlet:
      load-on-startup: 1
  servlet:
    multipart:
      # Parts are spooled by the controllers, under the same limits as any other body.
      enabled: false

server:
  shutdown: graceful
  # Lists of ids may be query parameters.
  max-http-request-header-size: 32KB
  # For the page and the API's documents. Results are compressed by the controllers.
  compression:
    enabled: true
    mime-types: text/html,text/css,text/javascript,application/javascript,application/json,image/svg+xml
  tomcat:
    connection-timeout: 30s
    max-keep-alive-requests: -1
    # A client that is still sending must be able to finish, or it never reads the refusal.
    max-swallow-size: 1GB
    threads:
      # Above holdfast.limits.open-requests, so that health and job status always find a thread.
      max: 1000
    accept-count: 1000

management:
  observations:
    enable:
      # Timing each of its filters costs more than solving a small request.
      spring.security: false
  endpoints:
    web:
      exposure:
        include: health,prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState,store
  health:
    diskspace:
      # It looks at the working directory; the store looks at its own.
      enabled: false

logging:
  level:
    # The store says once when the database goes and when it is back; these would at every try.
    com.github.kagkarlsson: "off"
    com.zaxxer.hikari: error
    org.flywaydb: warn
    org.flywaydb.core.internal.command.DbMigrate: "off"
    com.graphhopper: error
    # It warns of the PBF classes under GraphHopper; PbfShape refuses the blocks that would exploit them.
    com.google.protobuf.GeneratedMessage: error
    # It warns of optional grid files at each use.
    org.apache.sis: error
    # These quote the requests that they turn away.
    org.apache.coyote.http11.Http11Processor: warn
    org.springframework.web.servlet.PageNotFound: error
  pattern:
    correlation: "[%X{requestId:-}%X{jobId:-}] "
