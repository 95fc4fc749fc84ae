x-shared:
  - &amount {type: number, format: double, minimum: 0}
  - &share {<<: *amount, maximum: 1}
  - &perPlace {$ref: "#/components/schemas/AmountOrColumn"}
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
      description: >-
        A point pays the distance to its `l`-th nearest center (`lth`, the default), or the sum over all `l`.
        Give at most one of `charge`, `rankWeights` and `failureProbability`.
    rankWeights:
      type: array
      items: *amount
      description: What each of a point's `l` trips weighs, the nearest first. Not with points' own `l`.
    failureProbability:
      <<: *share
      exclusiveMaximum: true
      description: >-
        The chance that a center is down. A point goes to the first of its centers that is up, and its last
        counts as up. The cost is the expected travel.
    coverRadius:
      <<: *amount
      description: >-
        A trip counts as 0 within this distance, and as 1 beyond it or if there is no such center. By default
        the cost is then the weight that is not covered `l` times.
    maxDistance: {<<: *amount, description: No client's `l`-th center may be farther than this.}
  - &failureReport {type: boolean, description: "With `true`, the result holds the failure report of its placement."}
  - &centerStart
    subroutine:
      type: string
      enum: [gonzalez, hochbaum-shmoys]
      description: The plain clustering that is reinforced; `gonzalez` if absent.
  - &medianStart
    subroutine: {type: string, enum: [local-search], description: The plain clustering that is reinforced.}
    swaps: {type: integer, minimum: 1, maximum: 2, description: How many centers local search exchanges at once; 1 if absent.}
  - &input {$ref: "#/components/schemas/Input"}
  - &siteTerms {$ref: "#/components/schemas/SiteTerms"}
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
            A network, in which distance is the shortest path. Of parallel edges the shortest counts.
            Without `points`, every node is a point, in order of first appearance.
          items:
            type: array
            description: "`[from, to, length]`: two ids and a number."
            minItems: 3
            maxItems: 3
            items: {$ref: "#/components/schemas/EdgeMember"}
        directed: {type: boolean, description: "With `true`, each of the `edges` runs only from its first node to its second."}
        map: {type: string, description: "The name of an operator's road map, on which trips are measured. `GET /maps` lists them."}
        profile: {type: string, enum: [car, bike, foot], description: How to travel on the roads; `car` if absent.}
        avoid:
          type: array
          description: Kinds of road not to use.
          items: {type: string, enum: [ferry, toll, motorway]}
        maxSnap: {<<: *amount, description: "The farthest that a place may be from a usable road, in metres; 1,000 if absent."}
        direction:
          type: string
          enum: [toSites, fromSites]
          description: Which way a trip runs on roads, on one-way edges or in a matrix; `toSites` if absent.
        measure: {type: string, enum: [time, distance], description: "What counts on roads, or in a routing reply; `time` if absent."}
        crs: {type: string, description: "The coordinate system of places that do not say, such as `EPSG:27700`."}
        badRows:
          type: string
          enum: [error, skip]
          description: With `skip`, points and sites that cannot be used are left out, and a warning names them.
        labelColumn:
          type: string
          description: >-
            The member that names a place to people; two places may have the same label. If absent, `label`,
            `name`, `city` or the like.
        keepColumns:
          type: array
          items: {type: string}
          description: Members to carry into CSV and GeoJSON results, or the one word `all`.
    SiteTerms:
      type: object
      description: >-
        What a site can hold, and what it costs. `capacity` bounds the demand at a center even when others are
        down; a site without a value has no limit. `demand` is what a client takes, whole, at one center; its
        weight if absent. `openingCost` adds to the cost of `/ftm`, or else counts against `budget`.
      properties:
        capacity: *perPlace
        demand: *perPlace
        reserve:
          type: string
          enum: [shared, dedicated]
          description: >-
            With `shared`, the default, no center is over its capacity whichever `l − 1` centers or zones are
            down. With `dedicated`, a client's demand is held at each of its `l` centers.
        openingCost: *perPlace
        budget: {<<: *amount, description: The most that the opening costs may add up to. They are then not added to the cost.}
        start:
          <<: *ids
          description: The ids of a placement to begin from, such as today's. If it is feasible, the result is no worse.
        maxMoves: {type: integer, minimum: 0, description: The most centers that may lie outside `start`.}
    AmountOrColumn:
      description: One number for all, or the name of the member, property or column that holds it.
      oneOf: [*amount, {type: string}]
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
        targetGap: {<<: *share, description: The search ends as soon as `gap` is at most this.}
        seed:
          type: integer
          format: int64
          default: 0
          description: The same request gives the same result, unless the clock stopped it.
    FtcRequest:
      description: A request for `/ftc`. It needs `k`, a `radius` or a `budget`.
      allOf:
        - *input
        - *siteTerms
        - *search
        - type: object
          properties:
            k: *k
            radius: {<<: *amount, description: "In place of `k`: open the fewest centers that keep the cost within this."}
            anchors: *anchors
            failureReport: *failureReport
            <<: [*centerPayments, *centerStart]
    FtmRequest:
      description: A request for `/ftm`. It needs `k`, a `coverShare` or an `openingCost`.
      allOf:
        - *input
        - *siteTerms
        - *search
        - type: object
          properties:
            k: *k
            coverShare:
              <<: *share
              description: In place of `k`, the fewest centers that cover this share of the weight `l` times within `coverRadius`.
            anchors: *anchors
            failureReport: *failureReport
            <<: [*medianPayments, *medianStart]
    FtcCurveRequest:
      description: A request for `/ftc/curve`.
      allOf:
        - *input
        - *siteTerms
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
        - *siteTerms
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
        - *siteTerms
        - type: object
          required: [centers]
          properties:
            centers: {<<: *ids, description: The ids of the sites that are open.}
            failed: {<<: *ids, description: The ids of the centers that are down. They count as absent.}
            assignments:
              type: array
              description: For each point, the site indices of its centers, as a result gives them. If absent, its nearest.
              items: {type: array, items: {type: integer, minimum: 0}}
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
        with a warning, unless the request names them.
      properties:
        id: {$ref: "#/components/schemas/Id"}
        label: {type: string, description: Its name for people.}
        x: {type: number, format: double, description: In the plane.}
        "y": {type: number, format: double, description: In the plane.}
        lat: {type: number, format: double, minimum: -90, maximum: 90, description: Degrees north.}
        lon: {type: number, format: double, description: Degrees east.}
        coordinates: {type: array, items: {type: number, format: double}, description: In any dimension.}
        weight:
          <<: *amount
          description: Scales a point's payment in `/ftm`; 1 if absent. A point of weight 0 is no client, but still a site.
        l: {type: integer, minimum: 1, description: "A point's own `l`, at most `k`."}
        demand: {<<: *amount, description: 'What a point takes of a capacity. It counts with `"demand": "demand"`.'}
        capacity: {<<: *amount, description: 'What a site can hold. It counts with `"capacity": "capacity"`.'}
        openingCost: {<<: *amount, description: 'What a site costs. It counts with `"openingCost": "openingCost"`.'}
        zone:
          type: string
          description: >-
            Sites of one zone fail together. A point's `l` centers are then the nearest center of each of its `l`
            nearest zones. A site without a zone is a zone of its own.
    FeatureCollection:
      type: object
      description: GeoJSON features. Their properties are like the members of a place, and may hold anything else.
      required: [type, features]
      properties:
        type: {type: string, enum: [FeatureCollection], description: The GeoJSON type.}
        features:
          type: array
          description: An area or a line stands for its centroid.
          items: {type: object, additionalProperties: true}
        options:
          type: object
          additionalProperties: true
          description: If the collection is the whole body and no parameter gives `l`, the request's other fields.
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
      description: The matrix reply of OSRM, Mapbox, openrouteservice, GraphHopper, Valhalla or Google, as it comes.
      additionalProperties: true
