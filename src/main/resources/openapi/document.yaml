# The files of this folder are merged into the OpenAPI document. After a change, renew the
# published copy: ./mvnw test -Dtest=OpenApiDocumentTest -Dopenapi.update
openapi: 3.0.1
info:
  title: Holdfast
  version: 1.1.0
  description: |
    Places facilities so that service holds when some of them fail.

    Choose `k` **centers** from the **sites** to serve the **points**. A point pays the distance to its
    `l`-th nearest center, which is its worst trip when any `l − 1` centers are down. `/ftc` (fault-tolerant
    k-center) minimises the largest payment, and `/ftm` (fault-tolerant k-median) the weighted sum.
    Unless `sites` is given, the sites are the points.

    To start, open `POST /ftc`, press **Try it out**, pick an example under the request body and press
    **Execute**. Every example runs as it stands. The query parameters give the same fields as the JSON body,
    for when the body is a file.

    - Coordinate arrays on the sphere are `[lon, lat]`, and distances there are in metres.
    - An id is text or a whole number. Ids compare as text, and results give them as text.
    - A limit, such as a radius, a capacity or a budget, is met when it is missed by no more than 1 part in 10⁹.
    - `null` in place of a distance or a cost means that there is none: the point reaches too few centers.
    - Bodies may be sent with `Content-Encoding: gzip`, and `Accept-Encoding: gzip` compresses the reply.
    - Every reply has an `X-Request-Id`, which the service's log carries too.
    - Later versions may add members to replies. Ignore those that you do not know.
servers:
  - url: /
    description: The service that gave you this document
security:
  - apiKey: []
  - {}
tags:
  - name: Placement
    description: Ask, and wait for the answer.
  - name: Jobs
    description: Ask now and fetch the answer later. A job survives a restart, and only its caller sees it.
  - name: Maps
    description: Road maps from OpenStreetMap.
  - name: Operation
    description: Health and metrics.
paths:
  /actuator/health:
    get:
      tags: [Operation]
      operationId: getHealth
      summary: Tell whether the service is up
      description: "`/actuator/health/liveness` and `/actuator/health/readiness` answer in the same form."
      security: []
      responses:
        "200":
          description: The service is up.
          content: &health
            application/json:
              schema: {$ref: "#/components/schemas/Health"}
        "503":
          description: A part of the service is down.
          content: *health
  /actuator/prometheus:
    get:
      tags: [Operation]
      operationId: getMetrics
      summary: Get the metrics
      description: Queue depth, waiting and solving time, gaps and refusals, beside those of the JVM.
      responses:
        "200":
          description: The metrics in Prometheus's text format.
          content:
            text/plain:
              schema: {type: string}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
components:
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: The value of your `holdfast.api-keys.<caller>` setting. A service without keys needs none.
  schemas:
    Health:
      type: object
      description: The state of the service.
      required: [status]
      properties:
        status: {type: string, description: "`UP` when all is well.", example: UP}
        groups:
          type: array
          description: The names of the narrower checks under this path.
          items: {type: string}
