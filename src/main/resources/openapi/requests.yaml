x-shared:
  - &amount {type: number, format: double, minimum: 0}
  - &ids {type: array, items: {$ref: "#/components/schemas/Id"}}
  - &k {type: integer, minimum: 1, description: How many centers to open; from `l` to the number of sites.}
  - &anchors
    <<: *ids
    description: The ids of at most `⌊k/l⌋` points, to be reinforced in place of the subroutine's clustering.
  - &centerPayments
    centersAreClients:
      type: boolean
      default: true
      description: With `false` a center pays nothing (the α-neighbour p-center problem). The sites must then be the points.
    outliers: {type: integer, minimum: 0, default: 0, description: So many of the largest payments are left out.}
  - &medianPayments
    charge:
      type: string
      enum: [lth, all]
      default: lth
      description: A point pays the distance to its `l`-th nearest center, or the sum over all `l`.
  - &centerStart
    subroutine:
      type: string
      enum: [gonzalez, hochbaum-shmoys]
      description: The plain clustering that is reinforced; `gonzalez` if absent.
  - &medianStart
    subroutine: {type: string, enum: [local-search], description: The plain clustering that is reinforced.}
    swaps: {type: integer, minimum: 1, maximum: 2, description: How many centers local search exchanges at once; 1 if absent.}
  - &input {$ref: "#/components/schemas/Input"}
  - &search {$ref: "#/components/schemas/Search"}
components:
  schemas:
    Input:
      type: object
      description: >-
        Where the points and sites are. Give `points`, `matrix` or `edges`. The query parameters that say how
        to read a file, such as `weightColumn`, may be members of the body too.
      required: [l]
      properties:
        l: {type: integer, minimum: 1, description: How many centers each point needs. 2 survives one failure.}
        points: {$ref: "#/components/schemas/Places"}
        sites: {$ref: "#/components/schemas/Places"}
        metric:
          type: string
          enum: [euclidean, manhattan, chebyshev, angular, haversine]
          description: >-
            `angular` is in radians. `haversine` is in metres on a sphere of radius 6,371,008.8, and is
            the default for `lat` and `lon` and for GeoJSON. Otherwise the default is `euclidean`.
        matrix: {$ref: "#/components/schemas/Matrix"}
        edges:
          type: array
          description: >-
            An undirected network, in which distance is the shortest path. Of parallel edges the shortest counts.
            Without `points`, every node is a point, in order of first appearance.
          items:
            type: array
            description: "`[from, to, length]`: two ids and a number."
            minItems: 3
            maxItems: 3
            items: {$ref: "#/components/schemas/EdgeMember"}
    Search:
      type: object
      description: What a placement must satisfy, and how long to look for it.
      properties:
        required: {<<: *ids, description: The ids of sites that must be centers. They count toward `k`.}
        forbidden: {<<: *ids, description: The ids of sites that cannot be centers.}
        minSeparation: {<<: *amount, description: No two centers are closer than this. It needs distances between sites.}
        improve: {type: boolean, default: true, description: "`false` gives plain reduce-and-reinforce."}
        timeLimit:
          <<: *amount
          description: >-
            Seconds. The search runs until it proves optimality or the time is up. If absent, it stops by
            counted work, and after 10 s at the latest.
        seed:
          type: integer
          format: int64
          default: 0
          description: The same request gives the same result, unless the clock stopped it.
    FtcRequest:
      description: A request for `/ftc`. It needs `k` or `radius`.
      allOf:
        - *input
        - *search
        - type: object
          properties:
            k: *k
            radius: {<<: *amount, description: "In place of `k`: open the fewest centers that keep the cost within this."}
            anchors: *anchors
            <<: [*centerPayments, *centerStart]
    FtmRequest:
      description: A request for `/ftm`.
      allOf:
        - *input
        - *search
        - type: object
          required: [k]
          properties:
            k: *k
            anchors: *anchors
            <<: [*medianPayments, *medianStart]
    FtcCurveRequest:
      description: A request for `/ftc/curve`.
      allOf:
        - *input
        - *search
        - type: object
          required: [k]
          properties:
            k: {$ref: "#/components/schemas/Range"}
            <<: [*centerPayments, *centerStart]
    FtmCurveRequest:
      description: A request for `/ftm/curve`.
      allOf:
        - *input
        - *search
        - type: object
          required: [k]
          properties:
            k: {$ref: "#/components/schemas/Range"}
            <<: [*medianPayments, *medianStart]
    EvaluationRequest:
      description: A request for `/evaluate`.
      allOf:
        - *input
        - type: object
          required: [centers]
          properties:
            centers: {<<: *ids, description: The ids of the sites that are open.}
            failed: {<<: *ids, description: The ids of the centers that are down. They count as absent.}
            <<: [*centerPayments, *medianPayments]
    Range:
      type: object
      description: The values of `k` to solve for.
      required: [from, to]
      properties:
        from: {type: integer, minimum: 1, description: The first.}
        to: {type: integer, minimum: 1, description: None is above this.}
        step: {type: integer, minimum: 1, default: 1, description: From one to the next.}
    Id:
      description: Text or a whole number; ids compare as text. A point or site without one has its index, from 0.
      oneOf: [{type: string}, {type: integer, format: int64}]
    EdgeMember:
      description: An id, or the length.
      oneOf: [{type: string}, {type: number}]
    Places:
      description: >-
        Points or sites. Beside `matrix` or `edges` the list is optional, and its coordinates are only for display.
        Two points at one place stay two points.
      oneOf:
        - type: array
          minItems: 1
          items: {$ref: "#/components/schemas/Place"}
        - type: array
          description: Coordinate arrays of any one dimension; `[lon, lat]` under `haversine`.
          minItems: 1
          items: {type: array, items: {type: number, format: double}}
        - $ref: "#/components/schemas/FeatureCollection"
    Place:
      type: object
      description: >-
        A point or a site, at `x` and `y`, at `lat` and `lon`, or at `coordinates`. Other members are ignored
        with a warning.
      properties:
        id: {$ref: "#/components/schemas/Id"}
        x: {type: number, format: double, description: In the plane.}
        "y": {type: number, format: double, description: In the plane.}
        lat: {type: number, format: double, minimum: -90, maximum: 90, description: Degrees north.}
        lon: {type: number, format: double, description: Degrees east.}
        coordinates: {type: array, items: {type: number, format: double}, description: In any dimension.}
        weight:
          <<: *amount
          description: Scales a point's payment in `/ftm`; 1 if absent. A point of weight 0 is no client, but still a site.
        l: {type: integer, minimum: 1, description: "A point's own `l`, at most `k`."}
        zone:
          type: string
          description: >-
            Sites of one zone fail together. A point's `l` centers are then the nearest center of each of its `l`
            nearest zones. A site without a zone is a zone of its own.
    FeatureCollection:
      type: object
      description: GeoJSON points. Their properties give `id`, `weight` and `zone`, and may hold anything else.
      required: [type, features]
      properties:
        type: {type: string, enum: [FeatureCollection], description: The GeoJSON type.}
        features:
          type: array
          description: Features with Point geometries.
          items: {type: object, additionalProperties: true}
    Matrix:
      description: Distances or times, which may be asymmetric.
      oneOf:
        - type: array
          description: >-
            A row for each point and a column for each site; `null` is unreachable. If it is square and `sites`
            is absent, site i is point i.
          items: {type: array, items: {<<: *amount, nullable: true}}
        - $ref: "#/components/schemas/RoutingReply"
    RoutingReply:
      type: object
      description: The matrix reply of OSRM, Mapbox, openrouteservice, GraphHopper or Google, as it comes.
      additionalProperties: true
