x-shared:
  - &placementExamples
    cities: {$ref: "#/components/examples/Cities"}
    plane: {$ref: "#/components/examples/Plane"}
    zones: {$ref: "#/components/examples/Zones"}
    matrix: {$ref: "#/components/examples/Matrix"}
    network: {$ref: "#/components/examples/Network"}
    geojson: {$ref: "#/components/examples/GeoJson"}
    routing: {$ref: "#/components/examples/Routing"}
    oneWay: {$ref: "#/components/examples/OneWay"}
    budget: {$ref: "#/components/examples/Budget"}
    capacities: {$ref: "#/components/examples/Capacities"}
    moves: {$ref: "#/components/examples/FewMoves"}
    names: {$ref: "#/components/examples/Names"}
    report: {$ref: "#/components/examples/Report"}
  - &curveExamples
    cities: {$ref: "#/components/examples/CityCurve"}
  - &file {type: string, format: binary}
  - &binary {schema: *file}
  - &uploads
    points: {<<: *file, description: "The points, as CSV, GeoJSON, JSON, a workbook, a zipped shapefile, a GeoPackage or KML."}
    sites: {<<: *file, description: "The candidate sites, in the same forms."}
    matrix: {<<: *file, description: "Distances, as a table with labels, a list of pairs, or a routing engine's reply."}
    edges: {<<: *file, description: "A network, as a table of from, to and length."}
    roads: {<<: *file, description: "An OpenStreetMap extract (`.osm.pbf`, `.osm` or `.osm.gz`), on whose roads trips are measured."}
    samplePoints:
      type: string
      description: Points as CSV text, to try the form with. They count only if no points, matrix or edges are given.
      example: |
        id,lat,lon,weight
        Paris,48.86,2.35,2100000
        Berlin,52.52,13.40,3700000
        Rome,41.90,12.50,2750000
        Vienna,48.21,16.37,2000000
        Milan,45.46,9.19,1370000
  - &options {type: string, description: "The other fields, as a JSON object. Each may also be a form field or a query parameter."}
  - &files
    text/csv:
      schema: {type: string}
    application/geo+json:
      schema: {$ref: "#/components/schemas/FeatureCollection"}
    text/tab-separated-values: *binary
    application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *binary
    application/octet-stream: *binary
  - &body
    required: true
    description: >-
      A JSON request; or one file, with the other fields as query parameters; or several files as a form. If no
      parameter gives `l`, a table's first line or a layer's member `options` may hold the fields.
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
          examples:
            <<: *placementExamples
            expectedTravel: {$ref: "#/components/examples/ExpectedTravel"}
            rankWeights: {$ref: "#/components/examples/RankWeights"}
            cover: {$ref: "#/components/examples/Cover"}
            coverShare: {$ref: "#/components/examples/CoverShare"}
            maxDistance: {$ref: "#/components/examples/MaxDistance"}
            openingCosts: {$ref: "#/components/examples/OpeningCosts"}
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
            lists: {$ref: "#/components/examples/GivenLists"}
        multipart/form-data: &evaluationUpload
          schema: {$ref: "#/components/schemas/EvaluationUpload"}
        multipart/mixed: *evaluationUpload
        <<: *files
