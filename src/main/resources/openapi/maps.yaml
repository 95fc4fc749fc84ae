x-shared:
  - &errors
    "401": {$ref: "#/components/responses/Unauthorized"}
    "403": {$ref: "#/components/responses/Forbidden"}
    "429": {$ref: "#/components/responses/TooManyRequests"}
    "503": {$ref: "#/components/responses/Unavailable"}
  - &drawing
    "200":
      description: The roads.
      content:
        application/geo+json:
          schema: {$ref: "#/components/schemas/RoadLayer"}
    "400": {$ref: "#/components/responses/BadRequest"}
    "422": {$ref: "#/components/responses/Unusable"}
    <<: *errors
  - &bbox
    type: array
    description: West, south, east and north of the whole map, in degrees.
    minItems: 4
    maxItems: 4
    items: {type: number}
  - &attribution
    type: string
    description: The credit to show wherever the roads, or results on them, are shown.
paths:
  /maps:
    get:
      tags: [Maps]
      operationId: listMaps
      summary: List the operator's road maps
      description: A request names one of them in `map`.
      responses:
        "200":
          description: All maps, by name.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/MapList"}
        <<: *errors
  /maps/{name}/roads:
    get:
      tags: [Maps]
      operationId: getMapRoads
      summary: Get a map's roads for drawing
      description: The lines are simplified to 100,000 vertices at most. A smaller `bbox` gives more detail.
      parameters: [mapName, mapWindow]
      responses:
        "404": {$ref: "#/components/responses/NotFound"}
        <<: *drawing
  /maps/roads:
    post:
      tags: [Maps]
      operationId: drawExtract
      summary: Get an uploaded extract's roads for drawing
      description: The lines are as for a named map. The extract is not kept.
      parameters: [mapWindow]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [roads]
              properties:
                roads:
                  type: string
                  format: binary
                  description: An OpenStreetMap extract (`.osm.pbf`, `.osm` or `.osm.gz`).
      responses:
        "408": {$ref: "#/components/responses/RequestTimeout"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedType"}
        <<: *drawing
components:
  schemas:
    MapList:
      type: object
      required: [maps]
      properties:
        maps:
          type: array
          items: {$ref: "#/components/schemas/NamedMap"}
    NamedMap:
      type: object
      description: A map that is importing or has failed shows the counts of an earlier import, if that is still in use.
      required: [name, status]
      properties:
        name: {type: string, description: What a request gives as `map`.}
        status:
          type: string
          description: What has become of the map's present file.
          enum: [importing, ready, failed]
        detail: {type: string, description: Why the import failed.}
        nodeCount: {type: integer, description: The junctions and ends of roads.}
        edgeCount: {type: integer, description: The stretches of road between them.}
        bbox: *bbox
        attribution: *attribution
    RoadLayer:
      type: object
      description: A GeoJSON feature for each kind of road.
      required: [type, bbox, attribution, complete, features]
      properties:
        type: {type: string, enum: [FeatureCollection]}
        bbox: *bbox
        attribution: *attribution
        complete: {type: boolean, description: False if the least prominent kinds were left out to keep the reply small.}
        features:
          type: array
          items: {$ref: "#/components/schemas/RoadFeature"}
    RoadFeature:
      type: object
      required: [type, properties, geometry]
      properties:
        type: {type: string, enum: [Feature]}
        properties:
          type: object
          required: [kind]
          properties:
            kind: {type: string, enum: [major, secondary, ferry, street, path]}
        geometry:
          type: object
          required: [type, coordinates]
          properties:
            type: {type: string, enum: [MultiLineString]}
            coordinates:
              type: array
              items: {type: array, items: {type: array, items: {type: number}}}
