x-shared:
  - &number {type: number, format: double}
  - &numberOrNull {type: number, format: double, nullable: true}
  - &indices {type: array, items: {type: integer}}
  - &ids {type: array, items: {type: string}}
  - &identity
    index: {type: integer, description: "Its place in the input, from 0."}
    id: {type: string, description: "Its id, or its index as text if it has none."}
    label: {type: string, description: "Its name for people, if it has one."}
  - &quality
    cost: {<<: *number, description: "The objective, computed from the returned centers over all points. Without a `budget`, opening costs are in it."}
    lowerBound: {<<: *number, description: "Proven: no placement that the request allows costs less."}
    gap: {<<: *number, description: "`(cost − lowerBound) / cost`; 0 when the cost is 0."}
    optimal: {type: boolean, description: Whether the bound meets the cost.}
  - &centers
    type: array
    description: Distinct sites, by rising index.
    items: {$ref: "#/components/schemas/Center"}
  - &service
    trips:
      type: array
      description: The trips to the clients' first centers, to their second, and so on.
      items: {$ref: "#/components/schemas/Trips"}
    covered:
      type: array
      description: With `coverRadius`, the shares of the weight that have 1, 2, … `l` centers within it.
      items: *number
    openingCost: {<<: *number, description: "With `openingCost`, the sum over the centers."}
    opened: {<<: *ids, description: "With `start`, the ids of the centers that are not in it."}
    closed: {<<: *ids, description: "With `start`, the ids of its sites that are no centers."}
  - &notes
    attribution: {type: string, description: Whom to credit for the data behind the distances.}
    unit:
      type: string
      description: "The unit of distances, if it is known: `m`, `km`, `mi`, `s`, `min`, `ms` or `rad`."
    columns:
      type: object
      description: For each file, the column or property that gave each part.
      additionalProperties: {type: object, additionalProperties: {type: string}}
      example: {points: {id: name, lat: latitude, lon: longitude}}
    warnings:
      type: array
      description: What was assumed, skipped or looks wrong.
      items: {$ref: "#/components/schemas/Warning"}
  - &points
    worstPoint: {$ref: "#/components/schemas/Reference"}
    outliers: {<<: *indices, description: The indices of the points whose payments are left out. Absent from `/ftm`.}
    distances:
      type: array
      description: For each point, in input order, the distance to its `l`-th center; `null` if it has none.
      items: *numberOrNull
    assignments:
      type: array
      description: >-
        For each point, the site indices of its `l` centers, nearest first; fewer if it has fewer. Without
        capacities they are its nearest.
      items: *indices
  - &loss
    load: {<<: *number, description: The weight that it is nearest to.}
    points: {type: integer, description: How many clients it is nearest to.}
    unserved: {type: integer, description: How many of them reach no center without it.}
    worstTrip: {<<: *numberOrNull, description: The longest trip of any client that is still served without it.}
    addedDistance: {<<: *numberOrNull, description: By how much the weighted sum of those clients' trips grows.}
    takeovers:
      type: array
      description: The centers that take its load, the largest share first.
      items: {$ref: "#/components/schemas/Takeover"}
components:
  schemas:
    Solution:
      type: object
      description: A placement. Its `worstPoint` is the point that pays the most.
      required: [kind, problem, k, cost, lowerBound, gap, optimal, stoppedBy, centers, baseline, warnings, distances, assignments]
      properties:
        kind: {type: string, enum: [solution], description: Tells the results of jobs apart.}
        problem: {$ref: "#/components/schemas/Objective"}
        k: {type: integer, description: The number of centers.}
        kLowerBound: {type: integer, description: "With `radius` or `coverShare`. Proven: no fewer centers meet it."}
        <<: [*quality, *service, *notes, *points]
        stoppedBy: {$ref: "#/components/schemas/StoppedBy"}
        centers: *centers
        baseline: {$ref: "#/components/schemas/Baseline"}
        failureReport: {$ref: "#/components/schemas/FailureReport"}
    Trips:
      type: object
      description: The trips of one rank, over the clients that have one and are no outliers; `null` if there is none.
      required: [mean, max]
      properties:
        mean: {<<: *numberOrNull, description: The weighted mean.}
        max: {<<: *numberOrNull, description: The longest.}
    Check:
      type: object
      description: What was understood of a request.
      required: [kind, problem, pointCount, siteCount, sitesArePoints, geographic, columns, availableColumns, warnings]
      properties:
        kind: {type: string, enum: [check], description: Tells it from other results.}
        problem: {$ref: "#/components/schemas/Objective"}
        pointCount: {type: integer, description: The number of points.}
        siteCount: {type: integer, description: The number of sites.}
        sitesArePoints: {type: boolean, description: Whether the sites are the points.}
        geographic: {type: boolean, description: "Whether the coordinates are `[lon, lat]`."}
        availableColumns:
          type: object
          description: For the `points` and any separate `sites`, the names of their first 200 columns or members.
          additionalProperties: *ids
        <<: *notes
    Objective:
      type: string
      description: "`ftc` for the largest payment, `ftm` for the weighted sum."
      enum: [ftc, ftm]
    StoppedBy:
      type: string
      description: >-
        Why the search ended: the bound met the cost (`optimal`), the counted work was done (`effort`), the time
        was up (`timeLimit`), the caller stopped the job (`request`), or the gap was small enough (`targetGap`).
        Later versions may add reasons.
      x-extensible-enum: [optimal, effort, timeLimit, request, targetGap]
    Reference:
      type: object
      description: A point or a site.
      required: [index, id]
      properties: *identity
    Center:
      type: object
      description: A site that is open.
      required: [index, id, load]
      properties:
        <<: *identity
        zone: {type: string, description: "Its zone, if it has one."}
        coordinates: {type: array, items: *number, description: "Where it is, if that is known; `[lon, lat]` on the sphere."}
        load: {<<: *number, description: The weight of the points whose first center it is.}
        capacity: {<<: *numberOrNull, description: "With capacities, what it can hold; `null` for no limit."}
        peakLoad: {<<: *number, description: "With capacities, the most demand that `reserve` can bring it."}
    Baseline:
      type: object
      description: The outcome of plain reduce-and-reinforce, from which the search starts.
      required: [cost, guarantee, anchors, centers, centerIds]
      properties:
        cost: {<<: *numberOrNull, description: Never below the result's cost.}
        guarantee:
          <<: *numberOrNull
          description: >-
            Proven: this cost is at most so many times the optimum. `null` where a premise of the proof
            is not known to hold.
        anchors: {<<: *indices, description: The indices of the points that were reinforced.}
        centers: {<<: *indices, description: "Its centers' site indices, rising."}
        centerIds: {type: array, items: {type: string}, description: "The same centers' ids, as `/evaluate` takes them."}
    Warning:
      type: object
      description: Something to check.
      required: [code, detail]
      properties:
        code: {type: string, description: "A stable name, for programs."}
        detail: {type: string, description: "An explanation, for people."}
    Curve:
      type: object
      description: What each number of centers costs.
      required: [kind, problem, stoppedBy, curve, warnings]
      properties:
        kind: {type: string, enum: [curve], description: Tells the results of jobs apart.}
        problem: {$ref: "#/components/schemas/Objective"}
        stoppedBy: {$ref: "#/components/schemas/StoppedBy"}
        curve:
          type: array
          description: By rising `k`. Neither cost nor bound rises, unless opening costs are added. A `k` with no placement is left out.
          items: {$ref: "#/components/schemas/CurveStep"}
        <<: *notes
    CurveStep:
      type: object
      description: The best placement found for one `k`.
      required: [k, cost, lowerBound, gap, optimal, centers]
      properties:
        k: {type: integer, description: The number of centers.}
        <<: [*quality, *service]
        centers: *centers
    Assessment:
      type: object
      description: The score of a given placement. Failed centers count as absent in all of it.
      required: [kind, max, sum, centers, failed, failureReport, warnings, distances, assignments]
      properties:
        kind: {type: string, enum: [assessment], description: Tells the results of jobs apart.}
        max: {<<: *numberOrNull, description: The objective of `/ftc`; `null` if a client reaches fewer than `l` centers.}
        sum: {<<: *numberOrNull, description: "The objective of `/ftm`, without the opening costs; `null` likewise."}
        centers: {<<: *centers, description: "The centers that are up, by rising index."}
        failed:
          type: array
          description: The centers that are down.
          items: {$ref: "#/components/schemas/Reference"}
        failureReport: {$ref: "#/components/schemas/FailureReport"}
        overloaded: {<<: *ids, description: "With capacities, the ids of the centers whose `peakLoad` is above theirs."}
        <<: [*service, *notes, *points]
    FailureReport:
      type: object
      description: What failures cost. A trip is a client's distance to the nearest center that is up.
      required: [levels, centers, zones]
      properties:
        levels:
          type: array
          description: The trips with 0, 1, … `l − 1` of each client's nearest centers, or zones, down.
          items: {$ref: "#/components/schemas/FailureLevel"}
        centers:
          type: array
          description: The loss of each center.
          items: {$ref: "#/components/schemas/CenterLoss"}
        zones:
          type: array
          description: The loss of each zone that has a center.
          items: {$ref: "#/components/schemas/ZoneLoss"}
    FailureLevel:
      type: object
      description: The trips of the clients that still reach a center; `null` if none does.
      required: [down, max, mean, p50, p90, p95, p99, unserved]
      properties:
        down: {type: integer, description: "How many of each client's nearest centers, or zones, are down."}
        max: {<<: *numberOrNull, description: The longest trip.}
        mean: {<<: *numberOrNull, description: The weighted mean.}
        p50: {<<: *numberOrNull, description: The weighted median.}
        p90: {<<: *numberOrNull, description: The weighted 90th percentile.}
        p95: {<<: *numberOrNull, description: The weighted 95th percentile.}
        p99: {<<: *numberOrNull, description: The weighted 99th percentile.}
        unserved: {type: integer, description: How many clients reach no center.}
    CenterLoss:
      type: object
      description: What it costs to lose one center.
      required: [index, id, load, points, unserved, worstTrip, addedDistance, takeovers]
      properties:
        <<: [*identity, *loss]
    ZoneLoss:
      type: object
      description: What it costs to lose all centers of one zone.
      required: [zone, load, points, unserved, worstTrip, addedDistance, takeovers]
      properties:
        zone: {type: string, description: The zone's name.}
        <<: *loss
    Takeover:
      type: object
      description: A center that steps in.
      required: [index, id, load]
      properties:
        <<: *identity
        load: {<<: *number, description: The weight that moves to it.}
    ResultTable:
      type: string
      description: >-
        A row for each point; of a curve, a row for each `k` and center. Text that a spreadsheet could take
        for a formula gets an apostrophe in front. The file starts with a byte-order mark if any
        text is not ASCII.
      example: |
        index,id,x,y,weight,isCenter,distance,center1,center2
        0,0,0,0,1,true,1,0,1
    ResultLayer:
      type: object
      description: >-
        A GeoJSON FeatureCollection. It also has the members of the JSON result, but for `distances`
        and `assignments`.
      required: [type, geographic, features]
      additionalProperties: true
      properties:
        type: {type: string, enum: [FeatureCollection], description: The GeoJSON type.}
        geographic: {type: boolean, description: "Whether the coordinates are `[lon, lat]`."}
        features:
          type: array
          description: The points in input order, then the centers. A curve has only centers, and a check has points and sites.
          items: {$ref: "#/components/schemas/ResultFeature"}
    ResultFeature:
      type: object
      description: A point or a site.
      required: [type, geometry, properties]
      properties:
        type: {type: string, enum: [Feature], description: The GeoJSON type.}
        geometry:
          type: object
          nullable: true
          additionalProperties: true
          description: A GeoJSON Point; `null` without coordinates, or with more than three.
        properties:
          type: object
          additionalProperties: true
          description: >-
            All have `role` (`point`, `center`, `failed`, `closed` or, from a check, `site`), `index`, `id`, any
            `label` and the kept columns. A point has `weight`, any `demand`, `distance`, the ids `center1`,
            `center2`, … and, where true, `worst` and `outlier`. A center has `load`, any `zone`, `capacity`
            and `peakLoad` and, where true, `opened` and `overloaded`; with a failure report also the figures
            of its loss; in a curve also those of its step.
