x-shared:
  - &placementExamples
    cities: {$ref: "#/components/examples/Cities"}
    plane: {$ref: "#/components/examples/Plane"}
    zones: {$ref: "#/components/examples/Zones"}
    matrix: {$ref: "#/components/examples/Matrix"}
    network: {$ref: "#/components/examples/Network"}
    geojson: {$ref: "#/components/examples/GeoJson"}
    routing: {$ref: "#/components/examples/Routing"}
  - &curveExamples
    cities: {$ref: "#/components/examples/CityCurve"}
  - &file {type: string, format: binary}
  - &binary {schema: *file}
  - &uploads
    points: {<<: *file, description: "The points, as CSV, GeoJSON, JSON or a workbook."}
    sites: {<<: *file, description: "The candidate sites, in the same forms."}
    matrix: {<<: *file, description: "Distances, as a table with labels, a list of pairs, or a routing engine's reply."}
    edges: {<<: *file, description: "A network, as a table of from, to and length."}
  - &options {type: string, description: "The other fields, as a JSON object. Each may also be a form field or a query parameter."}
  - &files
    text/csv:
      schema: {type: string}
      examples:
        table: {$ref: "#/components/examples/Table"}
    application/geo+json:
      schema: {$ref: "#/components/schemas/FeatureCollection"}
      examples:
        layer: {$ref: "#/components/examples/Layer"}
    text/tab-separated-values: *binary
    application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *binary
    application/octet-stream: *binary
  - &body
    required: true
    description: A JSON request; or one file, with the other fields as query parameters; or several files as a form.
components:
  schemas:
    PlacementUpload:
      type: object
      description: Several files. Leave out those that you do not need.
      properties:
        <<: *uploads
        options: {<<: *options, example: '{"k": 3, "l": 2}'}
    CurveUpload:
      type: object
      description: Several files. Leave out those that you do not need.
      properties:
        <<: *uploads
        options: {<<: *options, example: '{"k": {"from": 2, "to": 4}, "l": 2}'}
    EvaluationUpload:
      type: object
      description: Several files. Leave out those that you do not need.
      properties:
        <<: *uploads
        options: {<<: *options, example: '{"centers": ["Paris", "Berlin", "Rome"], "l": 2}'}
  # openapi-generator writes a client that does not compile if only form-data uses an upload's schema.
  requestBodies:
    Ftc:
      <<: *body
      content:
        application/json:
          schema: {$ref: "#/components/schemas/FtcRequest"}
          examples:
            <<: *placementExamples
            radius: {$ref: "#/components/examples/Radius"}
        multipart/form-data: &placementUpload
          schema: {$ref: "#/components/schemas/PlacementUpload"}
        multipart/mixed: *placementUpload
        <<: *files
    Ftm:
      <<: *body
      content:
        application/json:
          schema: {$ref: "#/components/schemas/FtmRequest"}
          examples: *placementExamples
        multipart/form-data: *placementUpload
        multipart/mixed: *placementUpload
        <<: *files
    FtcCurve:
      <<: *body
      content:
        application/json:
          schema: {$ref: "#/components/schemas/FtcCurveRequest"}
          examples: *curveExamples
        multipart/form-data: &curveUpload
          schema: {$ref: "#/components/schemas/CurveUpload"}
        multipart/mixed: *curveUpload
        <<: *files
    FtmCurve:
      <<: *body
      content:
        application/json:
          schema: {$ref: "#/components/schemas/FtmCurveRequest"}
          examples: *curveExamples
        multipart/form-data: *curveUpload
        multipart/mixed: *curveUpload
        <<: *files
    Evaluate:
      <<: *body
      content:
        application/json:
          schema: {$ref: "#/components/schemas/EvaluationRequest"}
          examples:
            placement: {$ref: "#/components/examples/GivenCenters"}
            outage: {$ref: "#/components/examples/Outage"}
        multipart/form-data: &evaluationUpload
          schema: {$ref: "#/components/schemas/EvaluationUpload"}
        multipart/mixed: *evaluationUpload
        <<: *files
