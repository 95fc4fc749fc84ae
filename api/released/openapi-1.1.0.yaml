openapi: 3.0.1
info:
  title: Holdfast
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
  version: 1.1.0
servers:
- url: /
  description: The service that gave you this document
security:
- apiKey: []
- {}
tags:
- name: Placement
  description: "Ask, and wait for the answer."
- name: Jobs
  description: "Ask now and fetch the answer later. A job survives a restart, and\
    \ only its caller sees it."
- name: Maps
  description: Road maps from OpenStreetMap.
- name: Operation
  description: Health and metrics.
paths:
  /ftc:
    post:
      tags:
      - Placement
      summary: Place centers so that the longest trip is short
      description: "Fault-tolerant k-center: minimises the largest distance from a\
        \ point to its `l`-th nearest center. With `radius` in place of `k`, it finds\
        \ the fewest centers that keep within that distance."
      operationId: solveFtc
      parameters:
      - $ref: "#/components/parameters/k.k"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/radius.radius"
      - $ref: "#/components/parameters/center.centersAreClients"
      - $ref: "#/components/parameters/center.outliers"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/search.required"
      - $ref: "#/components/parameters/search.forbidden"
      - $ref: "#/components/parameters/search.minSeparation"
      - $ref: "#/components/parameters/search.timeLimit"
      - $ref: "#/components/parameters/search.targetGap"
      - $ref: "#/components/parameters/search.improve"
      - $ref: "#/components/parameters/search.seed"
      - $ref: "#/components/parameters/report.failureReport"
      - $ref: "#/components/parameters/centerStart.subroutine"
      - $ref: "#/components/parameters/anchors.anchors"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/prefer.Prefer"
      - $ref: "#/components/parameters/idempotency.Idempotency-Key"
      - $ref: "#/components/parameters/callback.callback"
      requestBody:
        $ref: "#/components/requestBodies/Ftc"
      responses:
        "200":
          description: "The placement, with a proof of how near to optimal it is."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Solution"
            application/geo+json:
              schema:
                $ref: "#/components/schemas/ResultLayer"
            text/csv:
              schema:
                $ref: "#/components/schemas/ResultTable"
        "202":
          $ref: "#/components/responses/Accepted"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /ftm:
    post:
      tags:
      - Placement
      summary: Place centers so that the weighted sum of trips is small
      description: "Fault-tolerant k-median: minimises the sum, over the points, of\
        \ the weight times the distance to the `l`-th nearest center. Other fields\
        \ ask for the least expected travel, the most weight within reach, or the\
        \ best balance of travel and opening costs."
      operationId: solveFtm
      parameters:
      - $ref: "#/components/parameters/k.k"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/share.coverShare"
      - $ref: "#/components/parameters/median.failureProbability"
      - $ref: "#/components/parameters/median.rankWeights"
      - $ref: "#/components/parameters/median.charge"
      - $ref: "#/components/parameters/median.coverRadius"
      - $ref: "#/components/parameters/median.maxDistance"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/search.required"
      - $ref: "#/components/parameters/search.forbidden"
      - $ref: "#/components/parameters/search.minSeparation"
      - $ref: "#/components/parameters/search.timeLimit"
      - $ref: "#/components/parameters/search.targetGap"
      - $ref: "#/components/parameters/search.improve"
      - $ref: "#/components/parameters/search.seed"
      - $ref: "#/components/parameters/report.failureReport"
      - $ref: "#/components/parameters/medianStart.subroutine"
      - $ref: "#/components/parameters/medianStart.swaps"
      - $ref: "#/components/parameters/anchors.anchors"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/prefer.Prefer"
      - $ref: "#/components/parameters/idempotency.Idempotency-Key"
      - $ref: "#/components/parameters/callback.callback"
      requestBody:
        $ref: "#/components/requestBodies/Ftm"
      responses:
        "200":
          description: "The placement, with a proof of how near to optimal it is."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Solution"
            application/geo+json:
              schema:
                $ref: "#/components/schemas/ResultLayer"
            text/csv:
              schema:
                $ref: "#/components/schemas/ResultTable"
        "202":
          $ref: "#/components/responses/Accepted"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /ftc/curve:
    post:
      tags:
      - Placement
      summary: See how the longest trip falls as centers are added
      description: Solves `/ftc` for each `k` of a range. `timeLimit` is for the whole
        curve.
      operationId: solveFtcCurve
      parameters:
      - $ref: "#/components/parameters/range.from"
      - $ref: "#/components/parameters/range.to"
      - $ref: "#/components/parameters/range.step"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/center.centersAreClients"
      - $ref: "#/components/parameters/center.outliers"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/search.required"
      - $ref: "#/components/parameters/search.forbidden"
      - $ref: "#/components/parameters/search.minSeparation"
      - $ref: "#/components/parameters/search.timeLimit"
      - $ref: "#/components/parameters/search.targetGap"
      - $ref: "#/components/parameters/search.improve"
      - $ref: "#/components/parameters/search.seed"
      - $ref: "#/components/parameters/centerStart.subroutine"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/prefer.Prefer"
      - $ref: "#/components/parameters/idempotency.Idempotency-Key"
      - $ref: "#/components/parameters/callback.callback"
      requestBody:
        $ref: "#/components/requestBodies/FtcCurve"
      responses:
        "200":
          description: "Cost, bound and centers for each `k`."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Curve"
            application/geo+json:
              schema:
                $ref: "#/components/schemas/ResultLayer"
            text/csv:
              schema:
                $ref: "#/components/schemas/ResultTable"
        "202":
          $ref: "#/components/responses/Accepted"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /ftm/curve:
    post:
      tags:
      - Placement
      summary: See how the sum of trips falls as centers are added
      description: Solves `/ftm` for each `k` of a range. `timeLimit` is for the whole
        curve.
      operationId: solveFtmCurve
      parameters:
      - $ref: "#/components/parameters/range.from"
      - $ref: "#/components/parameters/range.to"
      - $ref: "#/components/parameters/range.step"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/median.failureProbability"
      - $ref: "#/components/parameters/median.rankWeights"
      - $ref: "#/components/parameters/median.charge"
      - $ref: "#/components/parameters/median.coverRadius"
      - $ref: "#/components/parameters/median.maxDistance"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/search.required"
      - $ref: "#/components/parameters/search.forbidden"
      - $ref: "#/components/parameters/search.minSeparation"
      - $ref: "#/components/parameters/search.timeLimit"
      - $ref: "#/components/parameters/search.targetGap"
      - $ref: "#/components/parameters/search.improve"
      - $ref: "#/components/parameters/search.seed"
      - $ref: "#/components/parameters/medianStart.subroutine"
      - $ref: "#/components/parameters/medianStart.swaps"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/prefer.Prefer"
      - $ref: "#/components/parameters/idempotency.Idempotency-Key"
      - $ref: "#/components/parameters/callback.callback"
      requestBody:
        $ref: "#/components/requestBodies/FtmCurve"
      responses:
        "200":
          description: "Cost, bound and centers for each `k`."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Curve"
            application/geo+json:
              schema:
                $ref: "#/components/schemas/ResultLayer"
            text/csv:
              schema:
                $ref: "#/components/schemas/ResultTable"
        "202":
          $ref: "#/components/responses/Accepted"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /evaluate:
    post:
      tags:
      - Placement
      summary: "Score a placement, and see what failures would cost"
      description: "Gives both objectives for your own centers, and what the loss\
        \ of each center and each zone costs."
      operationId: evaluate
      parameters:
      - $ref: "#/components/parameters/placement.centers"
      - $ref: "#/components/parameters/placement.failed"
      - $ref: "#/components/parameters/placement.assignments"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/center.centersAreClients"
      - $ref: "#/components/parameters/center.outliers"
      - $ref: "#/components/parameters/median.failureProbability"
      - $ref: "#/components/parameters/median.rankWeights"
      - $ref: "#/components/parameters/median.charge"
      - $ref: "#/components/parameters/median.coverRadius"
      - $ref: "#/components/parameters/median.maxDistance"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/prefer.Prefer"
      - $ref: "#/components/parameters/idempotency.Idempotency-Key"
      - $ref: "#/components/parameters/callback.callback"
      requestBody:
        $ref: "#/components/requestBodies/Evaluate"
      responses:
        "200":
          description: The score and the failure report.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Assessment"
            application/geo+json:
              schema:
                $ref: "#/components/schemas/ResultLayer"
            text/csv:
              schema:
                $ref: "#/components/schemas/ResultTable"
        "202":
          $ref: "#/components/responses/Accepted"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /ftc/check:
    post:
      tags:
      - Placement
      summary: See how a request for /ftc is understood
      description: "Reads the request and does not search. A request that cannot be\
        \ read gets the same error as from the route that solves it. With `Prefer:\
        \ respond-async` it is checked under the limits of a job."
      operationId: checkFtc
      parameters:
      - $ref: "#/components/parameters/k.k"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/radius.radius"
      - $ref: "#/components/parameters/center.centersAreClients"
      - $ref: "#/components/parameters/center.outliers"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/search.required"
      - $ref: "#/components/parameters/search.forbidden"
      - $ref: "#/components/parameters/search.minSeparation"
      - $ref: "#/components/parameters/search.timeLimit"
      - $ref: "#/components/parameters/search.targetGap"
      - $ref: "#/components/parameters/search.improve"
      - $ref: "#/components/parameters/search.seed"
      - $ref: "#/components/parameters/report.failureReport"
      - $ref: "#/components/parameters/centerStart.subroutine"
      - $ref: "#/components/parameters/anchors.anchors"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/prefer.Prefer"
      requestBody:
        $ref: "#/components/requestBodies/Ftc"
      responses:
        "200":
          description: What was read.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Check"
            application/geo+json:
              schema:
                $ref: "#/components/schemas/ResultLayer"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /ftm/check:
    post:
      tags:
      - Placement
      summary: See how a request for /ftm is understood
      description: "Reads the request and does not search. A request that cannot be\
        \ read gets the same error as from the route that solves it. With `Prefer:\
        \ respond-async` it is checked under the limits of a job."
      operationId: checkFtm
      parameters:
      - $ref: "#/components/parameters/k.k"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/share.coverShare"
      - $ref: "#/components/parameters/median.failureProbability"
      - $ref: "#/components/parameters/median.rankWeights"
      - $ref: "#/components/parameters/median.charge"
      - $ref: "#/components/parameters/median.coverRadius"
      - $ref: "#/components/parameters/median.maxDistance"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/search.required"
      - $ref: "#/components/parameters/search.forbidden"
      - $ref: "#/components/parameters/search.minSeparation"
      - $ref: "#/components/parameters/search.timeLimit"
      - $ref: "#/components/parameters/search.targetGap"
      - $ref: "#/components/parameters/search.improve"
      - $ref: "#/components/parameters/search.seed"
      - $ref: "#/components/parameters/report.failureReport"
      - $ref: "#/components/parameters/medianStart.subroutine"
      - $ref: "#/components/parameters/medianStart.swaps"
      - $ref: "#/components/parameters/anchors.anchors"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/prefer.Prefer"
      requestBody:
        $ref: "#/components/requestBodies/Ftm"
      responses:
        "200":
          description: What was read.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Check"
            application/geo+json:
              schema:
                $ref: "#/components/schemas/ResultLayer"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /ftc/jobs:
    post:
      tags:
      - Jobs
      summary: Start /ftc as a job
      description: "Takes what the route without `/jobs` takes, with a longer `timeLimit`.\
        \ Bad input is refused at once."
      operationId: submitFtc
      parameters:
      - $ref: "#/components/parameters/k.k"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/radius.radius"
      - $ref: "#/components/parameters/center.centersAreClients"
      - $ref: "#/components/parameters/center.outliers"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/search.required"
      - $ref: "#/components/parameters/search.forbidden"
      - $ref: "#/components/parameters/search.minSeparation"
      - $ref: "#/components/parameters/search.timeLimit"
      - $ref: "#/components/parameters/search.targetGap"
      - $ref: "#/components/parameters/search.improve"
      - $ref: "#/components/parameters/search.seed"
      - $ref: "#/components/parameters/report.failureReport"
      - $ref: "#/components/parameters/centerStart.subroutine"
      - $ref: "#/components/parameters/anchors.anchors"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/idempotency.Idempotency-Key"
      - $ref: "#/components/parameters/callback.callback"
      requestBody:
        $ref: "#/components/requestBodies/Ftc"
      responses:
        "202":
          $ref: "#/components/responses/Accepted"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /ftm/jobs:
    post:
      tags:
      - Jobs
      summary: Start /ftm as a job
      description: "Takes what the route without `/jobs` takes, with a longer `timeLimit`.\
        \ Bad input is refused at once."
      operationId: submitFtm
      parameters:
      - $ref: "#/components/parameters/k.k"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/share.coverShare"
      - $ref: "#/components/parameters/median.failureProbability"
      - $ref: "#/components/parameters/median.rankWeights"
      - $ref: "#/components/parameters/median.charge"
      - $ref: "#/components/parameters/median.coverRadius"
      - $ref: "#/components/parameters/median.maxDistance"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/search.required"
      - $ref: "#/components/parameters/search.forbidden"
      - $ref: "#/components/parameters/search.minSeparation"
      - $ref: "#/components/parameters/search.timeLimit"
      - $ref: "#/components/parameters/search.targetGap"
      - $ref: "#/components/parameters/search.improve"
      - $ref: "#/components/parameters/search.seed"
      - $ref: "#/components/parameters/report.failureReport"
      - $ref: "#/components/parameters/medianStart.subroutine"
      - $ref: "#/components/parameters/medianStart.swaps"
      - $ref: "#/components/parameters/anchors.anchors"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/idempotency.Idempotency-Key"
      - $ref: "#/components/parameters/callback.callback"
      requestBody:
        $ref: "#/components/requestBodies/Ftm"
      responses:
        "202":
          $ref: "#/components/responses/Accepted"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /ftc/curve/jobs:
    post:
      tags:
      - Jobs
      summary: Start /ftc/curve as a job
      description: "Takes what the route without `/jobs` takes, with a longer `timeLimit`.\
        \ Bad input is refused at once."
      operationId: submitFtcCurve
      parameters:
      - $ref: "#/components/parameters/range.from"
      - $ref: "#/components/parameters/range.to"
      - $ref: "#/components/parameters/range.step"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/center.centersAreClients"
      - $ref: "#/components/parameters/center.outliers"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/search.required"
      - $ref: "#/components/parameters/search.forbidden"
      - $ref: "#/components/parameters/search.minSeparation"
      - $ref: "#/components/parameters/search.timeLimit"
      - $ref: "#/components/parameters/search.targetGap"
      - $ref: "#/components/parameters/search.improve"
      - $ref: "#/components/parameters/search.seed"
      - $ref: "#/components/parameters/centerStart.subroutine"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/idempotency.Idempotency-Key"
      - $ref: "#/components/parameters/callback.callback"
      requestBody:
        $ref: "#/components/requestBodies/FtcCurve"
      responses:
        "202":
          $ref: "#/components/responses/Accepted"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /ftm/curve/jobs:
    post:
      tags:
      - Jobs
      summary: Start /ftm/curve as a job
      description: "Takes what the route without `/jobs` takes, with a longer `timeLimit`.\
        \ Bad input is refused at once."
      operationId: submitFtmCurve
      parameters:
      - $ref: "#/components/parameters/range.from"
      - $ref: "#/components/parameters/range.to"
      - $ref: "#/components/parameters/range.step"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/median.failureProbability"
      - $ref: "#/components/parameters/median.rankWeights"
      - $ref: "#/components/parameters/median.charge"
      - $ref: "#/components/parameters/median.coverRadius"
      - $ref: "#/components/parameters/median.maxDistance"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/search.required"
      - $ref: "#/components/parameters/search.forbidden"
      - $ref: "#/components/parameters/search.minSeparation"
      - $ref: "#/components/parameters/search.timeLimit"
      - $ref: "#/components/parameters/search.targetGap"
      - $ref: "#/components/parameters/search.improve"
      - $ref: "#/components/parameters/search.seed"
      - $ref: "#/components/parameters/medianStart.subroutine"
      - $ref: "#/components/parameters/medianStart.swaps"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/idempotency.Idempotency-Key"
      - $ref: "#/components/parameters/callback.callback"
      requestBody:
        $ref: "#/components/requestBodies/FtmCurve"
      responses:
        "202":
          $ref: "#/components/responses/Accepted"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /evaluate/jobs:
    post:
      tags:
      - Jobs
      summary: Start /evaluate as a job
      description: Takes what `/evaluate` takes. Bad input is refused at once.
      operationId: submitEvaluation
      parameters:
      - $ref: "#/components/parameters/placement.centers"
      - $ref: "#/components/parameters/placement.failed"
      - $ref: "#/components/parameters/placement.assignments"
      - $ref: "#/components/parameters/l.l"
      - $ref: "#/components/parameters/center.centersAreClients"
      - $ref: "#/components/parameters/center.outliers"
      - $ref: "#/components/parameters/median.failureProbability"
      - $ref: "#/components/parameters/median.rankWeights"
      - $ref: "#/components/parameters/median.charge"
      - $ref: "#/components/parameters/median.coverRadius"
      - $ref: "#/components/parameters/median.maxDistance"
      - $ref: "#/components/parameters/sites.capacity"
      - $ref: "#/components/parameters/sites.demand"
      - $ref: "#/components/parameters/sites.reserve"
      - $ref: "#/components/parameters/sites.openingCost"
      - $ref: "#/components/parameters/sites.budget"
      - $ref: "#/components/parameters/sites.start"
      - $ref: "#/components/parameters/sites.maxMoves"
      - $ref: "#/components/parameters/roads.map"
      - $ref: "#/components/parameters/roads.profile"
      - $ref: "#/components/parameters/roads.avoid"
      - $ref: "#/components/parameters/roads.maxSnap"
      - $ref: "#/components/parameters/roads.directed"
      - $ref: "#/components/parameters/files.metric"
      - $ref: "#/components/parameters/files.direction"
      - $ref: "#/components/parameters/files.measure"
      - $ref: "#/components/parameters/files.weightColumn"
      - $ref: "#/components/parameters/files.idColumn"
      - $ref: "#/components/parameters/files.labelColumn"
      - $ref: "#/components/parameters/files.keepColumns"
      - $ref: "#/components/parameters/files.zoneColumn"
      - $ref: "#/components/parameters/files.lColumn"
      - $ref: "#/components/parameters/files.badRows"
      - $ref: "#/components/parameters/files.crs"
      - $ref: "#/components/parameters/files.layer"
      - $ref: "#/components/parameters/files.siteLayer"
      - $ref: "#/components/parameters/files.sheet"
      - $ref: "#/components/parameters/files.latColumn"
      - $ref: "#/components/parameters/files.lonColumn"
      - $ref: "#/components/parameters/files.xColumn"
      - $ref: "#/components/parameters/files.yColumn"
      - $ref: "#/components/parameters/files.geometryColumn"
      - $ref: "#/components/parameters/files.coordinateColumns"
      - $ref: "#/components/parameters/files.siteIdColumn"
      - $ref: "#/components/parameters/files.siteLatColumn"
      - $ref: "#/components/parameters/files.siteLonColumn"
      - $ref: "#/components/parameters/files.siteXColumn"
      - $ref: "#/components/parameters/files.siteYColumn"
      - $ref: "#/components/parameters/files.fromColumn"
      - $ref: "#/components/parameters/files.toColumn"
      - $ref: "#/components/parameters/files.valueColumn"
      - $ref: "#/components/parameters/files.content"
      - $ref: "#/components/parameters/files.charset"
      - $ref: "#/components/parameters/files.delimiter"
      - $ref: "#/components/parameters/files.decimal"
      - $ref: "#/components/parameters/files.header"
      - $ref: "#/components/parameters/files.rowLabels"
      - $ref: "#/components/parameters/idempotency.Idempotency-Key"
      - $ref: "#/components/parameters/callback.callback"
      requestBody:
        $ref: "#/components/requestBodies/Evaluate"
      responses:
        "202":
          $ref: "#/components/responses/Accepted"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "422":
          $ref: "#/components/responses/Unusable"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
      x-group-parameters: true
  /jobs:
    get:
      tags:
      - Jobs
      summary: List your jobs
      description: The newest come first.
      operationId: listJobs
      parameters:
      - $ref: "#/components/parameters/page.limit"
      - $ref: "#/components/parameters/page.cursor"
      - $ref: "#/components/parameters/page.status"
      responses:
        "200":
          description: One page of jobs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobPage"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
  /jobs/{id}:
    get:
      tags:
      - Jobs
      summary: See a job's status and progress
      description: "Ask until `status` is `succeeded` or `failed`, or follow the job's\
        \ events."
      operationId: getJob
      parameters:
      - $ref: "#/components/parameters/job.id"
      responses:
        "200":
          description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "404":
          $ref: "#/components/responses/NotFound"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      tags:
      - Jobs
      summary: Cancel a job and erase it
      description: Its request and its result are erased with it.
      operationId: deleteJob
      parameters:
      - $ref: "#/components/parameters/job.id"
      responses:
        "204":
          description: The job is gone.
        "404":
          $ref: "#/components/responses/NotFound"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
  /jobs/{id}/result:
    get:
      tags:
      - Jobs
      summary: Get a job's result
      description: A job that failed for its input answers with the error that the
        plain route would give.
      operationId: getJobResult
      parameters:
      - $ref: "#/components/parameters/job.id"
      responses:
        "200":
          description: "The result, as the plain route gives it."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobResult"
            application/geo+json:
              schema:
                $ref: "#/components/schemas/ResultLayer"
            text/csv:
              schema:
                $ref: "#/components/schemas/ResultTable"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/NoResult"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Unusable"
        "404":
          $ref: "#/components/responses/NotFound"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
  /jobs/{id}/best:
    get:
      tags:
      - Jobs
      summary: "Get the best placement so far, while the search goes on"
      description: It is the result that stopping the job now would give. A job that
        has ended answers as with `/result`. A curve or an evaluation has nothing
        to give before its end.
      operationId: getJobBest
      parameters:
      - $ref: "#/components/parameters/job.id"
      responses:
        "200":
          description: "The best placement so far, or the result of a job that has\
            \ succeeded."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobResult"
            application/geo+json:
              schema:
                $ref: "#/components/schemas/ResultLayer"
            text/csv:
              schema:
                $ref: "#/components/schemas/ResultTable"
        "406":
          $ref: "#/components/responses/NotAcceptable"
        "409":
          $ref: "#/components/responses/NoResult"
        "413":
          $ref: "#/components/responses/TooLarge"
        "422":
          $ref: "#/components/responses/Unusable"
        "404":
          $ref: "#/components/responses/NotFound"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
  /jobs/{id}/callback:
    get:
      tags:
      - Jobs
      summary: See whether a job's callback was delivered
      description: A job that was submitted without `callback` answers 404.
      operationId: getJobCallback
      parameters:
      - $ref: "#/components/parameters/job.id"
      responses:
        "200":
          description: How the callback stands.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobCallback"
        "404":
          $ref: "#/components/responses/NotFound"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
  /jobs/{id}/events:
    get:
      tags:
      - Jobs
      summary: Follow a job as server-sent events
      description: "`progress` events come as the job changes. One `status` event\
        \ ends the stream when the job has succeeded or failed. The data of both is\
        \ the job as JSON. If the job is erased meanwhile, a `deleted` event with\
        \ its `id` ends the stream."
      operationId: followJob
      parameters:
      - $ref: "#/components/parameters/job.id"
      responses:
        "200":
          description: The stream of events.
          content:
            text/event-stream:
              schema:
                type: string
        "204":
          description: "The job has ended, and the request has a `Last-Event-ID`.\
            \ Only the `status` event has an id, so the client has seen the end, and\
            \ a browser stops reconnecting."
        "404":
          $ref: "#/components/responses/NotFound"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
  /jobs/{id}/stop:
    post:
      tags:
      - Jobs
      summary: End the search and keep the best placement
      description: "The job then succeeds, with `stoppedBy` as `request`. A finished\
        \ job is left as it is."
      operationId: stopJob
      parameters:
      - $ref: "#/components/parameters/job.id"
      responses:
        "200":
          description: "The job, which may run for a moment more."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "404":
          $ref: "#/components/responses/NotFound"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
  /maps:
    get:
      tags:
      - Maps
      summary: List the operator's road maps
      description: A request names one of them in `map`.
      operationId: listMaps
      responses:
        "200":
          description: "All maps, by name."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MapList"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
  /maps/{name}/roads:
    get:
      tags:
      - Maps
      summary: Get a map's roads for drawing
      description: "The lines are simplified to 100,000 vertices at most. A smaller\
        \ `bbox` gives more detail."
      operationId: getMapRoads
      parameters:
      - $ref: "#/components/parameters/mapName.name"
      - $ref: "#/components/parameters/mapWindow.bbox"
      responses:
        "404":
          $ref: "#/components/responses/NotFound"
        "200":
          description: The roads.
          content:
            application/geo+json:
              schema:
                $ref: "#/components/schemas/RoadLayer"
        "400":
          $ref: "#/components/responses/BadRequest"
        "422":
          $ref: "#/components/responses/Unusable"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
  /maps/roads:
    post:
      tags:
      - Maps
      summary: Get an uploaded extract's roads for drawing
      description: The lines are as for a named map. The extract is not kept.
      operationId: drawExtract
      parameters:
      - $ref: "#/components/parameters/mapWindow.bbox"
      requestBody:
        content:
          multipart/form-data:
            schema:
              required:
              - roads
              type: object
              properties:
                roads:
                  type: string
                  description: "An OpenStreetMap extract (`.osm.pbf`, `.osm` or `.osm.gz`)."
                  format: binary
        required: true
      responses:
        "408":
          $ref: "#/components/responses/RequestTimeout"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedType"
        "200":
          description: The roads.
          content:
            application/geo+json:
              schema:
                $ref: "#/components/schemas/RoadLayer"
        "400":
          $ref: "#/components/responses/BadRequest"
        "422":
          $ref: "#/components/responses/Unusable"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/Unavailable"
  /actuator/health:
    get:
      tags:
      - Operation
      summary: Tell whether the service is up
      description: '`/actuator/health/liveness` and `/actuator/health/readiness` answer
        in the same form.'
      operationId: getHealth
      responses:
        "200":
          description: The service is up.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        "503":
          description: A part of the service is down.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
      security: []
  /actuator/prometheus:
    get:
      tags:
      - Operation
      summary: Get the metrics
      description: "Queue depth, waiting and solving time, gaps and refusals, beside\
        \ those of the JVM."
      operationId: getMetrics
      responses:
        "200":
          description: The metrics in Prometheus's text format.
          content:
            text/plain:
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
components:
  schemas:
    Job:
      required:
      - createdAt
      - id
      - problem
      - progress
      - status
      type: object
      properties:
        id:
          type: string
          description: A name that cannot be guessed.
        problem:
          type: string
          description: What was asked.
          enum:
          - ftc
          - ftm
          - ftc-curve
          - ftm-curve
          - evaluate
        status:
          $ref: "#/components/schemas/JobStatus"
        progress:
          $ref: "#/components/schemas/Progress"
        createdAt:
          type: string
          description: When it was accepted.
          format: date-time
        startedAt:
          type: string
          description: When it began to run.
          format: date-time
        finishedAt:
          type: string
          description: When it succeeded or failed.
          format: date-time
        expiresAt:
          type: string
          description: When it will be erased.
          format: date-time
        attempts:
          type: integer
          description: How often a worker has started it.
        stopRequested:
          type: boolean
          description: Whether its caller has asked it to stop.
        error:
          $ref: "#/components/schemas/Problem"
      description: A request that is solved in the background.
    JobStatus:
      type: string
      description: Where a job stands. A job that has `failed` tells why in its `error`.
      enum:
      - queued
      - running
      - succeeded
      - failed
    Progress:
      required:
      - phase
      type: object
      properties:
        phase:
          type: string
          description: "What it is doing, for display: `queued`, `read`, `reduce`,\
            \ `reinforce`, `search`, `bound`, `polish`, `evaluate` or `done`. Later\
            \ versions may add phases."
        cost:
          type: number
          description: The best cost so far.
          format: double
          nullable: true
        lowerBound:
          type: number
          description: The best proven bound so far.
          format: double
          nullable: true
        gap:
          type: number
          description: '`(cost − lowerBound) / cost`.'
          format: double
          nullable: true
      description: How far a job has come.
    JobCallback:
      required:
      - address
      - attempts
      - status
      type: object
      properties:
        address:
          type: string
          description: Where the job is sent.
        status:
          type: string
          description: "It is `waiting` until the job has ended, and has `failed`\
            \ when no more attempts will be made."
          enum:
          - waiting
          - pending
          - delivered
          - failed
        attempts:
          type: integer
          description: How many attempts have begun.
        nextAttemptAt:
          type: string
          description: When the next begins.
          format: date-time
        lastError:
          type: string
          description: Why the latest attempt failed.
      description: The sending of a finished job to its caller.
    JobPage:
      required:
      - jobs
      type: object
      properties:
        jobs:
          type: array
          description: The newest first.
          items:
            $ref: "#/components/schemas/Job"
        next:
          type: string
          description: The `cursor` of the next page; absent on the last.
      description: Some of a caller's jobs.
    JobResult:
      description: The kind of result that the job's `problem` calls for.
      oneOf:
      - $ref: "#/components/schemas/Solution"
      - $ref: "#/components/schemas/Curve"
      - $ref: "#/components/schemas/Assessment"
    MapList:
      required:
      - maps
      type: object
      properties:
        maps:
          type: array
          items:
            $ref: "#/components/schemas/NamedMap"
    NamedMap:
      required:
      - name
      - status
      type: object
      properties:
        name:
          type: string
          description: What a request gives as `map`.
        status:
          type: string
          description: What has become of the map's present file.
          enum:
          - importing
          - ready
          - failed
        detail:
          type: string
          description: Why the import failed.
        nodeCount:
          type: integer
          description: The junctions and ends of roads.
        edgeCount:
          type: integer
          description: The stretches of road between them.
        bbox:
          maxItems: 4
          minItems: 4
          type: array
          description: "West, south, east and north of the whole map, in degrees."
          items:
            type: number
        attribution:
          type: string
          description: "The credit to show wherever the roads, or results on them,\
            \ are shown."
      description: "A map that is importing or has failed shows the counts of an earlier\
        \ import, if that is still in use."
    RoadLayer:
      required:
      - attribution
      - bbox
      - complete
      - features
      - type
      type: object
      properties:
        type:
          type: string
          enum:
          - FeatureCollection
        bbox:
          maxItems: 4
          minItems: 4
          type: array
          description: "West, south, east and north of the whole map, in degrees."
          items:
            type: number
        attribution:
          type: string
          description: "The credit to show wherever the roads, or results on them,\
            \ are shown."
        complete:
          type: boolean
          description: False if the least prominent kinds were left out to keep the
            reply small.
        features:
          type: array
          items:
            $ref: "#/components/schemas/RoadFeature"
      description: A GeoJSON feature for each kind of road.
    RoadFeature:
      required:
      - geometry
      - properties
      - type
      type: object
      properties:
        type:
          type: string
          enum:
          - Feature
        properties:
          required:
          - kind
          type: object
          properties:
            kind:
              type: string
              enum:
              - major
              - secondary
              - ferry
              - street
              - path
        geometry:
          required:
          - coordinates
          - type
          type: object
          properties:
            type:
              type: string
              enum:
              - MultiLineString
            coordinates:
              type: array
              items:
                type: array
                items:
                  type: array
                  items:
                    type: number
    Health:
      required:
      - status
      type: object
      properties:
        status:
          type: string
          description: '`UP` when all is well.'
          example: UP
        groups:
          type: array
          description: The names of the narrower checks under this path.
          items:
            type: string
      description: The state of the service.
    PlacementUpload:
      type: object
      properties:
        points:
          type: string
          description: "The points, as CSV, GeoJSON, JSON, a workbook, a zipped shapefile,\
            \ a GeoPackage or KML."
          format: binary
        sites:
          type: string
          description: "The candidate sites, in the same forms."
          format: binary
        matrix:
          type: string
          description: "Distances, as a table with labels, a list of pairs, or a routing\
            \ engine's reply."
          format: binary
        edges:
          type: string
          description: "A network, as a table of from, to and length."
          format: binary
        roads:
          type: string
          description: "An OpenStreetMap extract (`.osm.pbf`, `.osm` or `.osm.gz`),\
            \ on whose roads trips are measured."
          format: binary
        samplePoints:
          type: string
          description: "Points as CSV text, to try the form with. They count only\
            \ if no points, matrix or edges are given."
          example: |
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        options:
          type: string
          description: "The other fields, as a JSON object. Each may also be a form\
            \ field or a query parameter."
          example: "{\"k\": 3, \"l\": 2}"
      description: Several files. Leave out those that you do not need.
    CurveUpload:
      type: object
      properties:
        points:
          type: string
          description: "The points, as CSV, GeoJSON, JSON, a workbook, a zipped shapefile,\
            \ a GeoPackage or KML."
          format: binary
        sites:
          type: string
          description: "The candidate sites, in the same forms."
          format: binary
        matrix:
          type: string
          description: "Distances, as a table with labels, a list of pairs, or a routing\
            \ engine's reply."
          format: binary
        edges:
          type: string
          description: "A network, as a table of from, to and length."
          format: binary
        roads:
          type: string
          description: "An OpenStreetMap extract (`.osm.pbf`, `.osm` or `.osm.gz`),\
            \ on whose roads trips are measured."
          format: binary
        samplePoints:
          type: string
          description: "Points as CSV text, to try the form with. They count only\
            \ if no points, matrix or edges are given."
          example: |
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        options:
          type: string
          description: "The other fields, as a JSON object. Each may also be a form\
            \ field or a query parameter."
          example: "{\"k\": {\"from\": 2, \"to\": 4}, \"l\": 2}"
      description: Several files. Leave out those that you do not need.
    EvaluationUpload:
      type: object
      properties:
        points:
          type: string
          description: "The points, as CSV, GeoJSON, JSON, a workbook, a zipped shapefile,\
            \ a GeoPackage or KML."
          format: binary
        sites:
          type: string
          description: "The candidate sites, in the same forms."
          format: binary
        matrix:
          type: string
          description: "Distances, as a table with labels, a list of pairs, or a routing\
            \ engine's reply."
          format: binary
        edges:
          type: string
          description: "A network, as a table of from, to and length."
          format: binary
        roads:
          type: string
          description: "An OpenStreetMap extract (`.osm.pbf`, `.osm` or `.osm.gz`),\
            \ on whose roads trips are measured."
          format: binary
        samplePoints:
          type: string
          description: "Points as CSV text, to try the form with. They count only\
            \ if no points, matrix or edges are given."
          example: |
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        options:
          type: string
          description: "The other fields, as a JSON object. Each may also be a form\
            \ field or a query parameter."
          example: "{\"centers\": [\"Paris\", \"Berlin\", \"Rome\"], \"l\": 2}"
      description: Several files. Leave out those that you do not need.
    Input:
      required:
      - l
      type: object
      properties:
        l:
          minimum: 1
          type: integer
          description: How many centers each point needs. 2 survives one failure.
        points:
          $ref: "#/components/schemas/Places"
        sites:
          $ref: "#/components/schemas/Places"
        metric:
          type: string
          description: "`angular` is in radians. `haversine` is in metres on a sphere\
            \ of radius 6,371,008.8, and is the default for `lat` and `lon` and for\
            \ GeoJSON. Otherwise the default is `euclidean`."
          enum:
          - euclidean
          - manhattan
          - chebyshev
          - angular
          - haversine
        matrix:
          $ref: "#/components/schemas/Matrix"
        edges:
          type: array
          description: "A network, in which distance is the shortest path. Of parallel\
            \ edges the shortest counts. Without `points`, every node is a point,\
            \ in order of first appearance."
          items:
            maxItems: 3
            minItems: 3
            type: array
            description: "`[from, to, length]`: two ids and a number."
            items:
              $ref: "#/components/schemas/EdgeMember"
        directed:
          type: boolean
          description: "With `true`, each of the `edges` runs only from its first\
            \ node to its second."
        map:
          type: string
          description: "The name of an operator's road map, on which trips are measured.\
            \ `GET /maps` lists them."
        profile:
          type: string
          description: How to travel on the roads; `car` if absent.
          enum:
          - car
          - bike
          - foot
        avoid:
          type: array
          description: Kinds of road not to use.
          items:
            type: string
            enum:
            - ferry
            - toll
            - motorway
        maxSnap:
          minimum: 0
          type: number
          description: "The farthest that a place may be from a usable road, in metres;\
            \ 1,000 if absent."
          format: double
        direction:
          type: string
          description: "Which way a trip runs on roads, on one-way edges or in a matrix;\
            \ `toSites` if absent."
          enum:
          - toSites
          - fromSites
        measure:
          type: string
          description: "What counts on roads, or in a routing reply; `time` if absent."
          enum:
          - time
          - distance
        crs:
          type: string
          description: "The coordinate system of places that do not say, such as `EPSG:27700`."
        badRows:
          type: string
          description: "With `skip`, points and sites that cannot be used are left\
            \ out, and a warning names them."
          enum:
          - error
          - skip
        labelColumn:
          type: string
          description: "The member that names a place to people; two places may have\
            \ the same label. If absent, `label`, `name`, `city` or the like."
        keepColumns:
          type: array
          description: "Members to carry into CSV and GeoJSON results, or the one\
            \ word `all`."
          items:
            type: string
      description: "Where the points and sites are. Give `points`, `matrix` or `edges`.\
        \ The query parameters that say how to read a file, such as `weightColumn`,\
        \ may be members of the body too."
    SiteTerms:
      type: object
      properties:
        capacity:
          $ref: "#/components/schemas/AmountOrColumn"
        demand:
          $ref: "#/components/schemas/AmountOrColumn"
        reserve:
          type: string
          description: "With `shared`, the default, no center is over its capacity\
            \ whichever `l − 1` centers or zones are down. With `dedicated`, a client's\
            \ demand is held at each of its `l` centers."
          enum:
          - shared
          - dedicated
        openingCost:
          $ref: "#/components/schemas/AmountOrColumn"
        budget:
          minimum: 0
          type: number
          description: The most that the opening costs may add up to. They are then
            not added to the cost.
          format: double
        start:
          type: array
          description: "The ids of a placement to begin from, such as today's. If\
            \ it is feasible, the result is no worse."
          items:
            $ref: "#/components/schemas/Id"
        maxMoves:
          minimum: 0
          type: integer
          description: The most centers that may lie outside `start`.
      description: "What a site can hold, and what it costs. `capacity` bounds the\
        \ demand at a center even when others are down; a site without a value has\
        \ no limit. `demand` is what a client takes, whole, at one center; its weight\
        \ if absent. `openingCost` adds to the cost of `/ftm`, or else counts against\
        \ `budget`."
    AmountOrColumn:
      description: "One number for all, or the name of the member, property or column\
        \ that holds it."
      oneOf:
      - minimum: 0
        type: number
        format: double
      - type: string
    Search:
      type: object
      properties:
        required:
          type: array
          description: The ids of sites that must be centers. They count toward `k`.
          items:
            $ref: "#/components/schemas/Id"
        forbidden:
          type: array
          description: The ids of sites that cannot be centers.
          items:
            $ref: "#/components/schemas/Id"
        minSeparation:
          minimum: 0
          type: number
          description: No two centers are closer than this. It needs distances between
            sites.
          format: double
        improve:
          type: boolean
          description: '`false` gives plain reduce-and-reinforce.'
          default: true
        timeLimit:
          minimum: 0
          type: number
          description: "Seconds. The search runs until it proves optimality or the\
            \ time is up. If absent, it stops by counted work, and after 10 s at the\
            \ latest."
          format: double
        targetGap:
          maximum: 1
          minimum: 0
          type: number
          description: The search ends as soon as `gap` is at most this.
          format: double
        seed:
          type: integer
          description: "The same request gives the same result, unless the clock stopped\
            \ it."
          format: int64
          default: 0
      description: "What a placement must satisfy, and how long to look for it."
    FtcRequest:
      description: "A request for `/ftc`. It needs `k`, a `radius` or a `budget`."
      allOf:
      - $ref: "#/components/schemas/Input"
      - $ref: "#/components/schemas/SiteTerms"
      - $ref: "#/components/schemas/Search"
      - type: object
        properties:
          k:
            minimum: 1
            type: integer
            description: How many centers to open; from `l` to the number of sites.
          radius:
            minimum: 0
            type: number
            description: "In place of `k`: open the fewest centers that keep the cost\
              \ within this."
            format: double
          anchors:
            type: array
            description: "The ids of at most `⌊k/l⌋` points, to be reinforced in place\
              \ of the subroutine's clustering."
            items:
              $ref: "#/components/schemas/Id"
          failureReport:
            type: boolean
            description: "With `true`, the result holds the failure report of its\
              \ placement."
          centersAreClients:
            type: boolean
            description: With `false` a center pays nothing (the α-neighbour p-center
              problem). The sites must then be the points.
            default: true
          outliers:
            minimum: 0
            type: integer
            description: So many of the largest payments are left out.
            default: 0
          subroutine:
            type: string
            description: The plain clustering that is reinforced; `gonzalez` if absent.
            enum:
            - gonzalez
            - hochbaum-shmoys
    FtmRequest:
      description: "A request for `/ftm`. It needs `k`, a `coverShare` or an `openingCost`."
      allOf:
      - $ref: "#/components/schemas/Input"
      - $ref: "#/components/schemas/SiteTerms"
      - $ref: "#/components/schemas/Search"
      - type: object
        properties:
          k:
            minimum: 1
            type: integer
            description: How many centers to open; from `l` to the number of sites.
          coverShare:
            maximum: 1
            minimum: 0
            type: number
            description: "In place of `k`, the fewest centers that cover this share\
              \ of the weight `l` times within `coverRadius`."
            format: double
          anchors:
            type: array
            description: "The ids of at most `⌊k/l⌋` points, to be reinforced in place\
              \ of the subroutine's clustering."
            items:
              $ref: "#/components/schemas/Id"
          failureReport:
            type: boolean
            description: "With `true`, the result holds the failure report of its\
              \ placement."
          charge:
            type: string
            description: "A point pays the distance to its `l`-th nearest center (`lth`,\
              \ the default), or the sum over all `l`. Give at most one of `charge`,\
              \ `rankWeights` and `failureProbability`."
            enum:
            - lth
            - all
          rankWeights:
            type: array
            description: "What each of a point's `l` trips weighs, the nearest first.\
              \ Not with points' own `l`."
            items:
              minimum: 0
              type: number
              format: double
          failureProbability:
            maximum: 1
            exclusiveMaximum: true
            minimum: 0
            type: number
            description: "The chance that a center is down. A point goes to the first\
              \ of its centers that is up, and its last counts as up. The cost is\
              \ the expected travel."
            format: double
          coverRadius:
            minimum: 0
            type: number
            description: "A trip counts as 0 within this distance, and as 1 beyond\
              \ it or if there is no such center. By default the cost is then the\
              \ weight that is not covered `l` times."
            format: double
          maxDistance:
            minimum: 0
            type: number
            description: No client's `l`-th center may be farther than this.
            format: double
          subroutine:
            type: string
            description: The plain clustering that is reinforced.
            enum:
            - local-search
          swaps:
            maximum: 2
            minimum: 1
            type: integer
            description: How many centers local search exchanges at once; 1 if absent.
    FtcCurveRequest:
      description: A request for `/ftc/curve`.
      allOf:
      - $ref: "#/components/schemas/Input"
      - $ref: "#/components/schemas/SiteTerms"
      - $ref: "#/components/schemas/Search"
      - required:
        - k
        type: object
        properties:
          k:
            $ref: "#/components/schemas/Range"
          centersAreClients:
            type: boolean
            description: With `false` a center pays nothing (the α-neighbour p-center
              problem). The sites must then be the points.
            default: true
          outliers:
            minimum: 0
            type: integer
            description: So many of the largest payments are left out.
            default: 0
          subroutine:
            type: string
            description: The plain clustering that is reinforced; `gonzalez` if absent.
            enum:
            - gonzalez
            - hochbaum-shmoys
    FtmCurveRequest:
      description: A request for `/ftm/curve`.
      allOf:
      - $ref: "#/components/schemas/Input"
      - $ref: "#/components/schemas/SiteTerms"
      - $ref: "#/components/schemas/Search"
      - required:
        - k
        type: object
        properties:
          k:
            $ref: "#/components/schemas/Range"
          charge:
            type: string
            description: "A point pays the distance to its `l`-th nearest center (`lth`,\
              \ the default), or the sum over all `l`. Give at most one of `charge`,\
              \ `rankWeights` and `failureProbability`."
            enum:
            - lth
            - all
          rankWeights:
            type: array
            description: "What each of a point's `l` trips weighs, the nearest first.\
              \ Not with points' own `l`."
            items:
              minimum: 0
              type: number
              format: double
          failureProbability:
            maximum: 1
            exclusiveMaximum: true
            minimum: 0
            type: number
            description: "The chance that a center is down. A point goes to the first\
              \ of its centers that is up, and its last counts as up. The cost is\
              \ the expected travel."
            format: double
          coverRadius:
            minimum: 0
            type: number
            description: "A trip counts as 0 within this distance, and as 1 beyond\
              \ it or if there is no such center. By default the cost is then the\
              \ weight that is not covered `l` times."
            format: double
          maxDistance:
            minimum: 0
            type: number
            description: No client's `l`-th center may be farther than this.
            format: double
          subroutine:
            type: string
            description: The plain clustering that is reinforced.
            enum:
            - local-search
          swaps:
            maximum: 2
            minimum: 1
            type: integer
            description: How many centers local search exchanges at once; 1 if absent.
    EvaluationRequest:
      description: A request for `/evaluate`.
      allOf:
      - $ref: "#/components/schemas/Input"
      - $ref: "#/components/schemas/SiteTerms"
      - required:
        - centers
        type: object
        properties:
          centers:
            type: array
            description: The ids of the sites that are open.
            items:
              $ref: "#/components/schemas/Id"
          failed:
            type: array
            description: The ids of the centers that are down. They count as absent.
            items:
              $ref: "#/components/schemas/Id"
          assignments:
            type: array
            description: "For each point, the site indices of its centers, as a result\
              \ gives them. If absent, its nearest."
            items:
              type: array
              items:
                minimum: 0
                type: integer
          centersAreClients:
            type: boolean
            description: With `false` a center pays nothing (the α-neighbour p-center
              problem). The sites must then be the points.
            default: true
          outliers:
            minimum: 0
            type: integer
            description: So many of the largest payments are left out.
            default: 0
          charge:
            type: string
            description: "A point pays the distance to its `l`-th nearest center (`lth`,\
              \ the default), or the sum over all `l`. Give at most one of `charge`,\
              \ `rankWeights` and `failureProbability`."
            enum:
            - lth
            - all
          rankWeights:
            type: array
            description: "What each of a point's `l` trips weighs, the nearest first.\
              \ Not with points' own `l`."
            items:
              minimum: 0
              type: number
              format: double
          failureProbability:
            maximum: 1
            exclusiveMaximum: true
            minimum: 0
            type: number
            description: "The chance that a center is down. A point goes to the first\
              \ of its centers that is up, and its last counts as up. The cost is\
              \ the expected travel."
            format: double
          coverRadius:
            minimum: 0
            type: number
            description: "A trip counts as 0 within this distance, and as 1 beyond\
              \ it or if there is no such center. By default the cost is then the\
              \ weight that is not covered `l` times."
            format: double
          maxDistance:
            minimum: 0
            type: number
            description: No client's `l`-th center may be farther than this.
            format: double
    Range:
      required:
      - from
      - to
      type: object
      properties:
        from:
          minimum: 1
          type: integer
          description: The first.
        to:
          minimum: 1
          type: integer
          description: None is above this.
        step:
          minimum: 1
          type: integer
          description: From one to the next.
          default: 1
      description: The values of `k` to solve for.
    Id:
      description: "Text or a whole number; ids compare as text. A point or site without\
        \ one has its index, from 0."
      oneOf:
      - type: string
      - type: integer
        format: int64
    EdgeMember:
      description: "An id, or the length."
      oneOf:
      - type: string
      - type: number
    Places:
      description: "Points or sites. Beside `matrix` or `edges` the list is optional,\
        \ and its coordinates are only for display. Two points at one place stay two\
        \ points."
      oneOf:
      - minItems: 1
        type: array
        items:
          $ref: "#/components/schemas/Place"
      - minItems: 1
        type: array
        description: "Coordinate arrays of any one dimension; `[lon, lat]` under `haversine`."
        items:
          type: array
          items:
            type: number
            format: double
      - $ref: "#/components/schemas/FeatureCollection"
    Place:
      type: object
      properties:
        id:
          $ref: "#/components/schemas/Id"
        label:
          type: string
          description: Its name for people.
        x:
          type: number
          description: In the plane.
          format: double
        "y":
          type: number
          description: In the plane.
          format: double
        lat:
          maximum: 90
          minimum: -90
          type: number
          description: Degrees north.
          format: double
        lon:
          type: number
          description: Degrees east.
          format: double
        coordinates:
          type: array
          description: In any dimension.
          items:
            type: number
            format: double
        weight:
          minimum: 0
          type: number
          description: "Scales a point's payment in `/ftm`; 1 if absent. A point of\
            \ weight 0 is no client, but still a site."
          format: double
        l:
          minimum: 1
          type: integer
          description: "A point's own `l`, at most `k`."
        demand:
          minimum: 0
          type: number
          description: "What a point takes of a capacity. It counts with `\"demand\"\
            : \"demand\"`."
          format: double
        capacity:
          minimum: 0
          type: number
          description: "What a site can hold. It counts with `\"capacity\": \"capacity\"\
            `."
          format: double
        openingCost:
          minimum: 0
          type: number
          description: "What a site costs. It counts with `\"openingCost\": \"openingCost\"\
            `."
          format: double
        zone:
          type: string
          description: Sites of one zone fail together. A point's `l` centers are
            then the nearest center of each of its `l` nearest zones. A site without
            a zone is a zone of its own.
      description: "A point or a site, at `x` and `y`, at `lat` and `lon`, or at `coordinates`.\
        \ Other members are ignored with a warning, unless the request names them."
    FeatureCollection:
      required:
      - features
      - type
      type: object
      properties:
        type:
          type: string
          description: The GeoJSON type.
          enum:
          - FeatureCollection
        features:
          type: array
          description: An area or a line stands for its centroid.
          items:
            type: object
            additionalProperties: true
        options:
          type: object
          additionalProperties: true
          description: "If the collection is the whole body and no parameter gives\
            \ `l`, the request's other fields."
      description: "GeoJSON features. Their properties are like the members of a place,\
        \ and may hold anything else."
    Matrix:
      description: "Distances or times, which may be asymmetric."
      oneOf:
      - type: array
        description: "A row for each point and a column for each site; `null` is unreachable.\
          \ If it is square and `sites` is absent, site i is point i."
        items:
          type: array
          items:
            minimum: 0
            type: number
            format: double
            nullable: true
      - $ref: "#/components/schemas/RoutingReply"
    RoutingReply:
      type: object
      additionalProperties: true
      description: "The matrix reply of OSRM, Mapbox, openrouteservice, GraphHopper,\
        \ Valhalla or Google, as it comes."
    Solution:
      required:
      - assignments
      - baseline
      - centers
      - cost
      - distances
      - gap
      - k
      - kind
      - lowerBound
      - optimal
      - problem
      - stoppedBy
      - warnings
      type: object
      properties:
        kind:
          type: string
          description: Tells the results of jobs apart.
          enum:
          - solution
        problem:
          $ref: "#/components/schemas/Objective"
        k:
          type: integer
          description: The number of centers.
        kLowerBound:
          type: integer
          description: "With `radius` or `coverShare`. Proven: no fewer centers meet\
            \ it."
        cost:
          type: number
          description: "The objective, computed from the returned centers over all\
            \ points. Without a `budget`, opening costs are in it."
          format: double
        lowerBound:
          type: number
          description: "Proven: no placement that the request allows costs less."
          format: double
        gap:
          type: number
          description: '`(cost − lowerBound) / cost`; 0 when the cost is 0.'
          format: double
        optimal:
          type: boolean
          description: Whether the bound meets the cost.
        trips:
          type: array
          description: "The trips to the clients' first centers, to their second,\
            \ and so on."
          items:
            $ref: "#/components/schemas/Trips"
        covered:
          type: array
          description: "With `coverRadius`, the shares of the weight that have 1,\
            \ 2, … `l` centers within it."
          items:
            type: number
            format: double
        openingCost:
          type: number
          description: "With `openingCost`, the sum over the centers."
          format: double
        opened:
          type: array
          description: "With `start`, the ids of the centers that are not in it."
          items:
            type: string
        closed:
          type: array
          description: "With `start`, the ids of its sites that are no centers."
          items:
            type: string
        attribution:
          type: string
          description: Whom to credit for the data behind the distances.
        unit:
          type: string
          description: "The unit of distances, if it is known: `m`, `km`, `mi`, `s`,\
            \ `min`, `ms` or `rad`."
        columns:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          description: "For each file, the column or property that gave each part."
          example:
            points:
              id: name
              lat: latitude
              lon: longitude
        warnings:
          type: array
          description: "What was assumed, skipped or looks wrong."
          items:
            $ref: "#/components/schemas/Warning"
        worstPoint:
          $ref: "#/components/schemas/Reference"
        outliers:
          type: array
          description: The indices of the points whose payments are left out. Absent
            from `/ftm`.
          items:
            type: integer
        distances:
          type: array
          description: "For each point, in input order, the distance to its `l`-th\
            \ center; `null` if it has none."
          items:
            type: number
            format: double
            nullable: true
        assignments:
          type: array
          description: "For each point, the site indices of its `l` centers, nearest\
            \ first; fewer if it has fewer. Without capacities they are its nearest."
          items:
            type: array
            items:
              type: integer
        stoppedBy:
          $ref: "#/components/schemas/StoppedBy"
        centers:
          type: array
          description: "Distinct sites, by rising index."
          items:
            $ref: "#/components/schemas/Center"
        baseline:
          $ref: "#/components/schemas/Baseline"
        failureReport:
          $ref: "#/components/schemas/FailureReport"
      description: A placement. Its `worstPoint` is the point that pays the most.
    Trips:
      required:
      - max
      - mean
      type: object
      properties:
        mean:
          type: number
          description: The weighted mean.
          format: double
          nullable: true
        max:
          type: number
          description: The longest.
          format: double
          nullable: true
      description: "The trips of one rank, over the clients that have one and are\
        \ no outliers; `null` if there is none."
    Check:
      required:
      - availableColumns
      - columns
      - geographic
      - kind
      - pointCount
      - problem
      - siteCount
      - sitesArePoints
      - warnings
      type: object
      properties:
        kind:
          type: string
          description: Tells it from other results.
          enum:
          - check
        problem:
          $ref: "#/components/schemas/Objective"
        pointCount:
          type: integer
          description: The number of points.
        siteCount:
          type: integer
          description: The number of sites.
        sitesArePoints:
          type: boolean
          description: Whether the sites are the points.
        geographic:
          type: boolean
          description: "Whether the coordinates are `[lon, lat]`."
        availableColumns:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
          description: "For the `points` and any separate `sites`, the names of their\
            \ first 200 columns or members."
        attribution:
          type: string
          description: Whom to credit for the data behind the distances.
        unit:
          type: string
          description: "The unit of distances, if it is known: `m`, `km`, `mi`, `s`,\
            \ `min`, `ms` or `rad`."
        columns:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          description: "For each file, the column or property that gave each part."
          example:
            points:
              id: name
              lat: latitude
              lon: longitude
        warnings:
          type: array
          description: "What was assumed, skipped or looks wrong."
          items:
            $ref: "#/components/schemas/Warning"
      description: What was understood of a request.
    Objective:
      type: string
      description: "`ftc` for the largest payment, `ftm` for the weighted sum."
      enum:
      - ftc
      - ftm
    StoppedBy:
      type: string
      description: "Why the search ended: the bound met the cost (`optimal`), the\
        \ counted work was done (`effort`), the time was up (`timeLimit`), the caller\
        \ stopped the job (`request`), or the gap was small enough (`targetGap`).\
        \ Later versions may add reasons."
      x-extensible-enum:
      - optimal
      - effort
      - timeLimit
      - request
      - targetGap
    Reference:
      required:
      - id
      - index
      type: object
      properties:
        index:
          type: integer
          description: "Its place in the input, from 0."
        id:
          type: string
          description: "Its id, or its index as text if it has none."
        label:
          type: string
          description: "Its name for people, if it has one."
      description: A point or a site.
    Center:
      required:
      - id
      - index
      - load
      type: object
      properties:
        index:
          type: integer
          description: "Its place in the input, from 0."
        id:
          type: string
          description: "Its id, or its index as text if it has none."
        label:
          type: string
          description: "Its name for people, if it has one."
        zone:
          type: string
          description: "Its zone, if it has one."
        coordinates:
          type: array
          description: "Where it is, if that is known; `[lon, lat]` on the sphere."
          items:
            type: number
            format: double
        load:
          type: number
          description: The weight of the points whose first center it is.
          format: double
        capacity:
          type: number
          description: "With capacities, what it can hold; `null` for no limit."
          format: double
          nullable: true
        peakLoad:
          type: number
          description: "With capacities, the most demand that `reserve` can bring\
            \ it."
          format: double
      description: A site that is open.
    Baseline:
      required:
      - anchors
      - centerIds
      - centers
      - cost
      - guarantee
      type: object
      properties:
        cost:
          type: number
          description: Never below the result's cost.
          format: double
          nullable: true
        guarantee:
          type: number
          description: "Proven: this cost is at most so many times the optimum. `null`\
            \ where a premise of the proof is not known to hold."
          format: double
          nullable: true
        anchors:
          type: array
          description: The indices of the points that were reinforced.
          items:
            type: integer
        centers:
          type: array
          description: "Its centers' site indices, rising."
          items:
            type: integer
        centerIds:
          type: array
          description: "The same centers' ids, as `/evaluate` takes them."
          items:
            type: string
      description: "The outcome of plain reduce-and-reinforce, from which the search\
        \ starts."
    Warning:
      required:
      - code
      - detail
      type: object
      properties:
        code:
          type: string
          description: "A stable name, for programs."
        detail:
          type: string
          description: "An explanation, for people."
      description: Something to check.
    Curve:
      required:
      - curve
      - kind
      - problem
      - stoppedBy
      - warnings
      type: object
      properties:
        kind:
          type: string
          description: Tells the results of jobs apart.
          enum:
          - curve
        problem:
          $ref: "#/components/schemas/Objective"
        stoppedBy:
          $ref: "#/components/schemas/StoppedBy"
        curve:
          type: array
          description: "By rising `k`. Neither cost nor bound rises, unless opening\
            \ costs are added. A `k` with no placement is left out."
          items:
            $ref: "#/components/schemas/CurveStep"
        attribution:
          type: string
          description: Whom to credit for the data behind the distances.
        unit:
          type: string
          description: "The unit of distances, if it is known: `m`, `km`, `mi`, `s`,\
            \ `min`, `ms` or `rad`."
        columns:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          description: "For each file, the column or property that gave each part."
          example:
            points:
              id: name
              lat: latitude
              lon: longitude
        warnings:
          type: array
          description: "What was assumed, skipped or looks wrong."
          items:
            $ref: "#/components/schemas/Warning"
      description: What each number of centers costs.
    CurveStep:
      required:
      - centers
      - cost
      - gap
      - k
      - lowerBound
      - optimal
      type: object
      properties:
        k:
          type: integer
          description: The number of centers.
        cost:
          type: number
          description: "The objective, computed from the returned centers over all\
            \ points. Without a `budget`, opening costs are in it."
          format: double
        lowerBound:
          type: number
          description: "Proven: no placement that the request allows costs less."
          format: double
        gap:
          type: number
          description: '`(cost − lowerBound) / cost`; 0 when the cost is 0.'
          format: double
        optimal:
          type: boolean
          description: Whether the bound meets the cost.
        trips:
          type: array
          description: "The trips to the clients' first centers, to their second,\
            \ and so on."
          items:
            $ref: "#/components/schemas/Trips"
        covered:
          type: array
          description: "With `coverRadius`, the shares of the weight that have 1,\
            \ 2, … `l` centers within it."
          items:
            type: number
            format: double
        openingCost:
          type: number
          description: "With `openingCost`, the sum over the centers."
          format: double
        opened:
          type: array
          description: "With `start`, the ids of the centers that are not in it."
          items:
            type: string
        closed:
          type: array
          description: "With `start`, the ids of its sites that are no centers."
          items:
            type: string
        centers:
          type: array
          description: "Distinct sites, by rising index."
          items:
            $ref: "#/components/schemas/Center"
      description: The best placement found for one `k`.
    Assessment:
      required:
      - assignments
      - centers
      - distances
      - failed
      - failureReport
      - kind
      - max
      - sum
      - warnings
      type: object
      properties:
        kind:
          type: string
          description: Tells the results of jobs apart.
          enum:
          - assessment
        max:
          type: number
          description: The objective of `/ftc`; `null` if a client reaches fewer than
            `l` centers.
          format: double
          nullable: true
        sum:
          type: number
          description: "The objective of `/ftm`, without the opening costs; `null`\
            \ likewise."
          format: double
          nullable: true
        centers:
          type: array
          description: "The centers that are up, by rising index."
          items:
            $ref: "#/components/schemas/Center"
        failed:
          type: array
          description: The centers that are down.
          items:
            $ref: "#/components/schemas/Reference"
        failureReport:
          $ref: "#/components/schemas/FailureReport"
        overloaded:
          type: array
          description: "With capacities, the ids of the centers whose `peakLoad` is\
            \ above theirs."
          items:
            type: string
        trips:
          type: array
          description: "The trips to the clients' first centers, to their second,\
            \ and so on."
          items:
            $ref: "#/components/schemas/Trips"
        covered:
          type: array
          description: "With `coverRadius`, the shares of the weight that have 1,\
            \ 2, … `l` centers within it."
          items:
            type: number
            format: double
        openingCost:
          type: number
          description: "With `openingCost`, the sum over the centers."
          format: double
        opened:
          type: array
          description: "With `start`, the ids of the centers that are not in it."
          items:
            type: string
        closed:
          type: array
          description: "With `start`, the ids of its sites that are no centers."
          items:
            type: string
        attribution:
          type: string
          description: Whom to credit for the data behind the distances.
        unit:
          type: string
          description: "The unit of distances, if it is known: `m`, `km`, `mi`, `s`,\
            \ `min`, `ms` or `rad`."
        columns:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          description: "For each file, the column or property that gave each part."
          example:
            points:
              id: name
              lat: latitude
              lon: longitude
        warnings:
          type: array
          description: "What was assumed, skipped or looks wrong."
          items:
            $ref: "#/components/schemas/Warning"
        worstPoint:
          $ref: "#/components/schemas/Reference"
        outliers:
          type: array
          description: The indices of the points whose payments are left out. Absent
            from `/ftm`.
          items:
            type: integer
        distances:
          type: array
          description: "For each point, in input order, the distance to its `l`-th\
            \ center; `null` if it has none."
          items:
            type: number
            format: double
            nullable: true
        assignments:
          type: array
          description: "For each point, the site indices of its `l` centers, nearest\
            \ first; fewer if it has fewer. Without capacities they are its nearest."
          items:
            type: array
            items:
              type: integer
      description: The score of a given placement. Failed centers count as absent
        in all of it.
    FailureReport:
      required:
      - centers
      - levels
      - zones
      type: object
      properties:
        levels:
          type: array
          description: "The trips with 0, 1, … `l − 1` of each client's nearest centers,\
            \ or zones, down."
          items:
            $ref: "#/components/schemas/FailureLevel"
        centers:
          type: array
          description: The loss of each center.
          items:
            $ref: "#/components/schemas/CenterLoss"
        zones:
          type: array
          description: The loss of each zone that has a center.
          items:
            $ref: "#/components/schemas/ZoneLoss"
      description: What failures cost. A trip is a client's distance to the nearest
        center that is up.
    FailureLevel:
      required:
      - down
      - max
      - mean
      - p50
      - p90
      - p95
      - p99
      - unserved
      type: object
      properties:
        down:
          type: integer
          description: "How many of each client's nearest centers, or zones, are down."
        max:
          type: number
          description: The longest trip.
          format: double
          nullable: true
        mean:
          type: number
          description: The weighted mean.
          format: double
          nullable: true
        p50:
          type: number
          description: The weighted median.
          format: double
          nullable: true
        p90:
          type: number
          description: The weighted 90th percentile.
          format: double
          nullable: true
        p95:
          type: number
          description: The weighted 95th percentile.
          format: double
          nullable: true
        p99:
          type: number
          description: The weighted 99th percentile.
          format: double
          nullable: true
        unserved:
          type: integer
          description: How many clients reach no center.
      description: The trips of the clients that still reach a center; `null` if none
        does.
    CenterLoss:
      required:
      - addedDistance
      - id
      - index
      - load
      - points
      - takeovers
      - unserved
      - worstTrip
      type: object
      properties:
        index:
          type: integer
          description: "Its place in the input, from 0."
        id:
          type: string
          description: "Its id, or its index as text if it has none."
        label:
          type: string
          description: "Its name for people, if it has one."
        load:
          type: number
          description: The weight that it is nearest to.
          format: double
        points:
          type: integer
          description: How many clients it is nearest to.
        unserved:
          type: integer
          description: How many of them reach no center without it.
        worstTrip:
          type: number
          description: The longest trip of any client that is still served without
            it.
          format: double
          nullable: true
        addedDistance:
          type: number
          description: By how much the weighted sum of those clients' trips grows.
          format: double
          nullable: true
        takeovers:
          type: array
          description: "The centers that take its load, the largest share first."
          items:
            $ref: "#/components/schemas/Takeover"
      description: What it costs to lose one center.
    ZoneLoss:
      required:
      - addedDistance
      - load
      - points
      - takeovers
      - unserved
      - worstTrip
      - zone
      type: object
      properties:
        zone:
          type: string
          description: The zone's name.
        load:
          type: number
          description: The weight that it is nearest to.
          format: double
        points:
          type: integer
          description: How many clients it is nearest to.
        unserved:
          type: integer
          description: How many of them reach no center without it.
        worstTrip:
          type: number
          description: The longest trip of any client that is still served without
            it.
          format: double
          nullable: true
        addedDistance:
          type: number
          description: By how much the weighted sum of those clients' trips grows.
          format: double
          nullable: true
        takeovers:
          type: array
          description: "The centers that take its load, the largest share first."
          items:
            $ref: "#/components/schemas/Takeover"
      description: What it costs to lose all centers of one zone.
    Takeover:
      required:
      - id
      - index
      - load
      type: object
      properties:
        index:
          type: integer
          description: "Its place in the input, from 0."
        id:
          type: string
          description: "Its id, or its index as text if it has none."
        label:
          type: string
          description: "Its name for people, if it has one."
        load:
          type: number
          description: The weight that moves to it.
          format: double
      description: A center that steps in.
    ResultTable:
      type: string
      description: "A row for each point; of a curve, a row for each `k` and center.\
        \ Text that a spreadsheet could take for a formula gets an apostrophe in front.\
        \ The file starts with a byte-order mark if any text is not ASCII."
      example: |
        index,id,x,y,weight,isCenter,distance,center1,center2
        0,0,0,0,1,true,1,0,1
    ResultLayer:
      required:
      - features
      - geographic
      - type
      type: object
      properties:
        type:
          type: string
          description: The GeoJSON type.
          enum:
          - FeatureCollection
        geographic:
          type: boolean
          description: "Whether the coordinates are `[lon, lat]`."
        features:
          type: array
          description: "The points in input order, then the centers. A curve has only\
            \ centers, and a check has points and sites."
          items:
            $ref: "#/components/schemas/ResultFeature"
      additionalProperties: true
      description: "A GeoJSON FeatureCollection. It also has the members of the JSON\
        \ result, but for `distances` and `assignments`."
    ResultFeature:
      required:
      - geometry
      - properties
      - type
      type: object
      properties:
        type:
          type: string
          description: The GeoJSON type.
          enum:
          - Feature
        geometry:
          type: object
          additionalProperties: true
          description: "A GeoJSON Point; `null` without coordinates, or with more\
            \ than three."
          nullable: true
        properties:
          type: object
          additionalProperties: true
          description: "All have `role` (`point`, `center`, `failed`, `closed` or,\
            \ from a check, `site`), `index`, `id`, any `label` and the kept columns.\
            \ A point has `weight`, any `demand`, `distance`, the ids `center1`, `center2`,\
            \ … and, where true, `worst` and `outlier`. A center has `load`, any `zone`,\
            \ `capacity` and `peakLoad` and, where true, `opened` and `overloaded`;\
            \ with a failure report also the figures of its loss; in a curve also\
            \ those of its step."
      description: A point or a site.
    Problem:
      required:
      - detail
      - status
      - title
      type: object
      properties:
        type:
          type: string
          description: "`about:blank`: `code` tells the kind of error."
        title:
          type: string
          description: The name of the status.
        status:
          type: integer
          description: The HTTP status.
        code:
          type: string
          description: "A stable word for the kind of error, in every problem: `invalid-input`,\
            \ `infeasible` (proven), `none-found`, `too-large`, `unsupported-format`,\
            \ `busy` and others. Later versions may add words."
          example: invalid-input
        detail:
          type: string
          description: "What is wrong, where, and how to mend it."
        instance:
          type: string
          description: The path that was asked for.
        requestId:
          type: string
          description: The id under which the service logged the request.
        errors:
          maxItems: 100
          type: array
          description: One entry for each field or row at fault; the first 100 at
            most.
          items:
            $ref: "#/components/schemas/Fault"
      description: "An error, as RFC 9457 defines it."
    Fault:
      required:
      - detail
      - pointer
      type: object
      properties:
        pointer:
          type: string
          description: A JSON Pointer into the request.
          example: /matrix/0/1
        detail:
          type: string
          description: What is wrong there.
      description: What is wrong with one field or row.
  responses:
    Accepted:
      description: The job is stored and will run.
      headers:
        Location:
          description: The job's path.
          required: true
          schema:
            type: string
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Job"
    BadRequest:
      description: "The request cannot be parsed, or has a repeated or unknown field\
        \ or parameter."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unauthorized:
      description: "The service has API keys, and the request holds none of them."
      headers:
        WWW-Authenticate:
          description: The `Bearer` challenge.
          schema:
            type: string
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Forbidden:
      description: "The service has no API keys, and the request names a foreign `Host`\
        \ or comes from another site's page."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    NotFound:
      description: "There is no such job, it has expired, or it is another caller's."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    NotAcceptable:
      description: '`Accept` allows none of the route''s formats.'
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    RequestTimeout:
      description: The body arrived too slowly.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    NoResult:
      description: "The job has no result, because it has not finished or because\
        \ it failed."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    TooLarge:
      description: The request is past a limit of size or memory. `detail` names the
        limit and its setting.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    UnsupportedType:
      description: The body's type or encoding is not one that the service reads.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unusable:
      description: "The request was parsed but cannot be used, such as with `l` above\
        \ `k`, a bad coordinate or a repeated id. If there is no feasible placement,\
        \ `detail` says whether that is proven or none was found in the time."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    TooManyRequests:
      description: The caller is past its rate limit or its quota of jobs.
      headers:
        Retry-After:
          description: Seconds to wait before the next try.
          required: true
          schema:
            minimum: 0
            type: integer
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unavailable:
      description: "The queue or the memory is full, the database is down, or a map\
        \ is still being imported."
      headers:
        Retry-After:
          description: Seconds to wait before the next try.
          required: true
          schema:
            minimum: 0
            type: integer
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
  parameters:
    k.k:
      name: k
      in: query
      description: How many centers to open.
      schema:
        minimum: 1
        type: integer
    l.l:
      name: l
      in: query
      description: How many centers each point needs. 2 survives one failure.
      schema:
        minimum: 1
        type: integer
    radius.radius:
      name: radius
      in: query
      description: "In place of `k`, the fewest centers that keep every point's `l`-th\
        \ trip within this distance."
      schema:
        minimum: 0
        type: number
        format: double
    center.centersAreClients:
      name: centersAreClients
      in: query
      description: "With `false`, a point that is a center pays nothing."
      schema:
        type: boolean
    center.outliers:
      name: outliers
      in: query
      description: How many of the farthest points to leave out of the cost.
      schema:
        minimum: 0
        type: integer
    sites.capacity:
      name: capacity
      in: query
      description: "What a site can hold: one number for all, or the name of a column."
      schema:
        type: string
    sites.demand:
      name: demand
      in: query
      description: "What a point takes of a capacity: one number for all, or the name\
        \ of a column. Its weight if absent."
      schema:
        type: string
    sites.reserve:
      name: reserve
      in: query
      description: "Room for failures is `shared` between them (the default), or `dedicated`\
        \ to each point at each of its centers."
      schema:
        type: string
        enum:
        - shared
        - dedicated
    sites.openingCost:
      name: openingCost
      in: query
      description: "What a site costs to open: one number for all, or the name of\
        \ a column."
      schema:
        type: string
    sites.budget:
      name: budget
      in: query
      description: The most that the centers' opening costs may add up to.
      schema:
        minimum: 0
        type: number
        format: double
    sites.start:
      name: start
      in: query
      description: "The ids of a placement to begin from, such as today's."
      schema:
        type: array
        items:
          type: string
    sites.maxMoves:
      name: maxMoves
      in: query
      description: The most centers that may lie outside `start`.
      schema:
        minimum: 0
        type: integer
    search.required:
      name: required
      in: query
      description: The ids of sites that must be centers. They count toward `k`.
      schema:
        type: array
        items:
          type: string
    search.forbidden:
      name: forbidden
      in: query
      description: The ids of sites that cannot be centers.
      schema:
        type: array
        items:
          type: string
    search.minSeparation:
      name: minSeparation
      in: query
      description: No two centers may be closer than this.
      schema:
        minimum: 0
        type: number
        format: double
    search.timeLimit:
      name: timeLimit
      in: query
      description: "Seconds to search. If absent, the search ends by counted work,\
        \ within 10 s."
      schema:
        minimum: 0
        type: number
        format: double
    search.targetGap:
      name: targetGap
      in: query
      description: "End the search once the proven gap is at most this, such as 0.01."
      schema:
        maximum: 1
        minimum: 0
        type: number
        format: double
    search.improve:
      name: improve
      in: query
      description: "With `false`, the first placement is given without a search."
      schema:
        type: boolean
    search.seed:
      name: seed
      in: query
      description: Another seed gives another search; 0 if absent.
      schema:
        type: integer
        format: int64
    report.failureReport:
      name: failureReport
      in: query
      description: "With `true`, the result tells what the loss of each center costs."
      schema:
        type: boolean
    centerStart.subroutine:
      name: subroutine
      in: query
      description: The plain clustering from which the search starts; `gonzalez` if
        absent.
      schema:
        type: string
        enum:
        - gonzalez
        - hochbaum-shmoys
    anchors.anchors:
      name: anchors
      in: query
      description: "The ids of at most `⌊k/l⌋` points to start from, in place of a\
        \ clustering."
      schema:
        type: array
        items:
          type: string
    roads.map:
      name: map
      in: query
      description: "The name of an operator's road map, from `GET /maps`, to measure\
        \ trips on."
      schema:
        type: string
    roads.profile:
      name: profile
      in: query
      description: How to travel on roads; `car` if absent.
      schema:
        type: string
        enum:
        - car
        - bike
        - foot
    roads.avoid:
      name: avoid
      in: query
      description: Kinds of road not to use.
      schema:
        type: array
        items:
          type: string
          enum:
          - ferry
          - toll
          - motorway
    roads.maxSnap:
      name: maxSnap
      in: query
      description: "The farthest that a place may be from a usable road, in metres;\
        \ 1,000 if absent."
      schema:
        minimum: 0
        type: number
        format: double
    roads.directed:
      name: directed
      in: query
      description: "Whether each of the `edges` is one-way. If absent, a file's `oneway`\
        \ or `reverse_cost` column decides."
      schema:
        type: boolean
    files.metric:
      name: metric
      in: query
      description: "How to measure between coordinates. If absent, `haversine` for\
        \ degrees, else `euclidean`."
      schema:
        type: string
        enum:
        - euclidean
        - manhattan
        - chebyshev
        - angular
        - haversine
    files.direction:
      name: direction
      in: query
      description: "Which way a trip runs. With `toSites`, the default, a matrix's\
        \ rows or origins are the points."
      schema:
        type: string
        enum:
        - toSites
        - fromSites
    files.measure:
      name: measure
      in: query
      description: "What counts on roads, or in a file that has both. The default\
        \ is `time`."
      schema:
        type: string
        enum:
        - time
        - distance
    files.weightColumn:
      name: weightColumn
      in: query
      description: "The column or property of weights, if it is not called `weight`."
      schema:
        type: string
    files.idColumn:
      name: idColumn
      in: query
      description: The column or property of ids.
      schema:
        type: string
    files.labelColumn:
      name: labelColumn
      in: query
      description: "The column or property that names a place to people. If absent,\
        \ `label`, `name`, `city` or the like."
      schema:
        type: string
    files.keepColumns:
      name: keepColumns
      in: query
      description: "Columns to carry into CSV and GeoJSON results, or `all`."
      schema:
        type: array
        items:
          type: string
    files.zoneColumn:
      name: zoneColumn
      in: query
      description: "The column or property of zones, whose sites fail together."
      schema:
        type: string
    files.lColumn:
      name: lColumn
      in: query
      description: The column or property of each point's own `l`.
      schema:
        type: string
    files.badRows:
      name: badRows
      in: query
      description: "With `skip`, points and sites that cannot be used are left out\
        \ with a warning. The default is `error`."
      schema:
        type: string
        enum:
        - error
        - skip
    files.crs:
      name: crs
      in: query
      description: "The coordinate system of a file that does not say, such as `EPSG:27700`."
      schema:
        type: string
    files.layer:
      name: layer
      in: query
      description: Which layer to read of a file that has several.
      schema:
        type: string
    files.siteLayer:
      name: siteLayer
      in: query
      description: "The layer of the `sites` file, where it is another."
      schema:
        type: string
    files.sheet:
      name: sheet
      in: query
      description: The name of the workbook's sheet to read.
      schema:
        type: string
    files.latColumn:
      name: latColumn
      in: query
      description: "The column of latitudes, if its name is unusual."
      schema:
        type: string
    files.lonColumn:
      name: lonColumn
      in: query
      description: "The column of longitudes, if its name is unusual."
      schema:
        type: string
    files.xColumn:
      name: xColumn
      in: query
      description: The column of x in the plane.
      schema:
        type: string
    files.yColumn:
      name: yColumn
      in: query
      description: The column of y in the plane.
      schema:
        type: string
    files.geometryColumn:
      name: geometryColumn
      in: query
      description: "A column that holds a whole position, as WKT or as `lat, lon`."
      schema:
        type: string
    files.coordinateColumns:
      name: coordinateColumns
      in: query
      description: "The columns of the coordinates, in any dimension."
      schema:
        type: array
        items:
          type: string
    files.siteIdColumn:
      name: siteIdColumn
      in: query
      description: "The column of ids in the `sites` file, where it has another name."
      schema:
        type: string
    files.siteLatColumn:
      name: siteLatColumn
      in: query
      description: "The column of latitudes in the `sites` file, where it has another\
        \ name."
      schema:
        type: string
    files.siteLonColumn:
      name: siteLonColumn
      in: query
      description: "The column of longitudes in the `sites` file, where it has another\
        \ name."
      schema:
        type: string
    files.siteXColumn:
      name: siteXColumn
      in: query
      description: "The column of x in the `sites` file, where it has another name."
      schema:
        type: string
    files.siteYColumn:
      name: siteYColumn
      in: query
      description: "The column of y in the `sites` file, where it has another name."
      schema:
        type: string
    files.fromColumn:
      name: fromColumn
      in: query
      description: "In a list of edges or of distances, the column where each starts."
      schema:
        type: string
    files.toColumn:
      name: toColumn
      in: query
      description: "In a list of edges or of distances, the column where each ends."
      schema:
        type: string
    files.valueColumn:
      name: valueColumn
      in: query
      description: "In a list of edges or of distances, the column of lengths."
      schema:
        type: string
    files.content:
      name: content
      in: query
      description: What a file that is the whole body holds. It is detected if absent.
      schema:
        type: string
        enum:
        - points
        - matrix
        - edges
    files.charset:
      name: charset
      in: query
      description: "The file's character set, such as `windows-1252`. It is detected\
        \ if absent."
      schema:
        type: string
    files.delimiter:
      name: delimiter
      in: query
      description: "One character, or `comma`, `semicolon`, `tab`, `pipe` or `space`.\
        \ It is detected if absent."
      schema:
        type: string
    files.decimal:
      name: decimal
      in: query
      description: The decimal mark. It is detected if absent.
      schema:
        type: string
        enum:
        - point
        - comma
    files.header:
      name: header
      in: query
      description: Whether the table has a row of column names. It is detected if
        absent.
      schema:
        type: boolean
    files.rowLabels:
      name: rowLabels
      in: query
      description: Whether a matrix's first column holds labels. It is detected if
        absent.
      schema:
        type: boolean
    prefer.Prefer:
      name: Prefer
      in: header
      description: '`respond-async` makes a job of the request.'
      schema:
        type: string
    idempotency.Idempotency-Key:
      name: Idempotency-Key
      in: header
      description: "For a job: any text of your choice. The same request under the\
        \ same key gives the same job, and another request under it gives 422."
      schema:
        maxLength: 255
        minLength: 1
        type: string
    callback.callback:
      name: callback
      in: query
      description: "For a job: an address that is sent the finished job by POST. It\
        \ must be under one of `holdfast.callbacks.allowed`."
      schema:
        type: string
    share.coverShare:
      name: coverShare
      in: query
      description: "In place of `k`, the fewest centers that cover this share of the\
        \ weight within `coverRadius`."
      schema:
        maximum: 1
        minimum: 0
        type: number
        format: double
    median.failureProbability:
      name: failureProbability
      in: query
      description: "The chance that a center is down, such as 0.05. The cost is then\
        \ the expected travel."
      schema:
        maximum: 1
        minimum: 0
        type: number
        format: double
    median.rankWeights:
      name: rankWeights
      in: query
      description: "What each of a point's `l` trips weighs, the nearest first."
      schema:
        type: array
        items:
          minimum: 0
          type: number
          format: double
    median.charge:
      name: charge
      in: query
      description: "A point pays its `l`-th trip (`lth`, the default) or all `l` trips."
      schema:
        type: string
        enum:
        - lth
        - all
    median.coverRadius:
      name: coverRadius
      in: query
      description: "A trip counts as 0 within this distance and as 1 beyond it, so\
        \ the cost is the weight not covered."
      schema:
        minimum: 0
        type: number
        format: double
    median.maxDistance:
      name: maxDistance
      in: query
      description: No point's `l`-th center may be farther than this.
      schema:
        minimum: 0
        type: number
        format: double
    medianStart.subroutine:
      name: subroutine
      in: query
      description: The plain clustering from which the search starts.
      schema:
        type: string
        enum:
        - local-search
    medianStart.swaps:
      name: swaps
      in: query
      description: How many centers that clustering exchanges at once; 1 if absent.
      schema:
        maximum: 2
        minimum: 1
        type: integer
    range.from:
      name: from
      in: query
      description: The smallest number of centers in the curve.
      schema:
        minimum: 1
        type: integer
    range.to:
      name: to
      in: query
      description: The largest number of centers in the curve.
      schema:
        minimum: 1
        type: integer
    range.step:
      name: step
      in: query
      description: The step from one number of centers to the next; 1 if absent.
      schema:
        minimum: 1
        type: integer
    placement.centers:
      name: centers
      in: query
      description: The ids of the centers to score.
      schema:
        type: array
        items:
          type: string
    placement.failed:
      name: failed
      in: query
      description: The ids of the centers that are down.
      schema:
        type: array
        items:
          type: string
    placement.assignments:
      name: assignments
      in: query
      description: "Each point's centers as JSON, such as `[[0, 2], [2, 0]]`, in place\
        \ of its nearest."
      schema:
        type: string
    page.limit:
      name: limit
      in: query
      description: The most jobs on a page; 50 if absent.
      schema:
        maximum: 200
        minimum: 1
        type: integer
    page.cursor:
      name: cursor
      in: query
      description: The `next` of the page before.
      schema:
        type: string
    page.status:
      name: status
      in: query
      description: Only jobs of this status.
      schema:
        $ref: "#/components/schemas/JobStatus"
    job.id:
      name: id
      in: path
      description: The job's id.
      required: true
      schema:
        type: string
    mapName.name:
      name: name
      in: path
      description: "The map's name, from `GET /maps`."
      required: true
      schema:
        type: string
    mapWindow.bbox:
      name: bbox
      in: query
      description: "West, south, east and north in degrees, such as `1.4,42.4,1.8,42.7`;\
        \ the whole map if absent."
      schema:
        type: string
  examples:
    Cities:
      summary: "Latitude and longitude, with weights"
      description: "Four depots for ten cities, each city with a backup. The figures\
        \ are model-compiled and approximate."
      value:
        k: 4
        l: 2
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    Plane:
      summary: Coordinates in the plane
      value:
        k: 4
        l: 2
        points:
        - - 0
          - 0
        - - 1
          - 0
        - - 9
          - 9
        - - 9
          - 8
        - - 5
          - 5
    Zones:
      summary: "Candidate sites in zones, one of them built already"
      description: Each district keeps a fire station when either bank of the river
        floods.
      value:
        k: 3
        l: 2
        required:
        - Old Town
        points:
        - id: Harbour
          x: 0
          "y": 1
          weight: 12
        - id: Market
          x: 2
          "y": 3
          weight: 30
        - id: Campus
          x: 5
          "y": -2
          weight: 18
        - id: Heights
          x: 8
          "y": 4
          weight: 9
        - id: Meadows
          x: 9
          "y": -3
          weight: 14
        sites:
        - id: Old Town
          x: 2
          "y": 2
          zone: north bank
        - id: Hill Road
          x: 7
          "y": 3
          zone: north bank
        - id: Mill Lane
          x: 1
          "y": -1
          zone: south bank
        - id: Ring Road
          x: 6
          "y": -1
          zone: south bank
        - id: Airfield
          x: 10
          "y": -4
          zone: south bank
    Matrix:
      summary: A matrix of latencies
      description: "Three replicas for five regions, from made-up round trips in ms.\
        \ `null` is unreachable."
      value:
        k: 3
        l: 2
        points:
        - id: us-east
        - id: us-west
        - id: europe
        - id: india
        - id: japan
        matrix:
        - - 0
          - 68
          - 82
          - 198
          - 160
        - - 67
          - 0
          - 145
          - null
          - 105
        - - 83
          - 146
          - 0
          - 122
          - 228
        - - 199
          - null
          - 120
          - 0
          - 125
        - - 161
          - 104
          - 230
          - 126
          - 0
    Network:
      summary: A road network
      value:
        k: 3
        l: 2
        edges:
        - - Harbour
          - Market
          - 4
        - - Market
          - Station
          - 3
        - - Market
          - Campus
          - 7
        - - Station
          - Campus
          - 5
        - - Station
          - Heights
          - 9
        - - Campus
          - Meadows
          - 6
        - - Heights
          - Meadows
          - 8
    GeoJson:
      summary: GeoJSON features as the points
      value:
        k: 3
        l: 2
        points:
          type: FeatureCollection
          features:
          - type: Feature
            properties:
              id: Paris
              weight: 2100000
            geometry:
              type: Point
              coordinates:
              - 2.35
              - 48.86
          - type: Feature
            properties:
              id: Berlin
              weight: 3700000
            geometry:
              type: Point
              coordinates:
              - 13.4
              - 52.52
          - type: Feature
            properties:
              id: Rome
              weight: 2750000
            geometry:
              type: Point
              coordinates:
              - 12.5
              - 41.9
          - type: Feature
            properties:
              id: Vienna
              weight: 2000000
            geometry:
              type: Point
              coordinates:
              - 16.37
              - 48.21
          - type: Feature
            properties:
              id: Milan
              weight: 1370000
            geometry:
              type: Point
              coordinates:
              - 9.19
              - 45.46
    Routing:
      summary: A routing engine's reply as the matrix
      description: "Made-up driving times in seconds, in the form of OSRM's table\
        \ service."
      value:
        k: 2
        l: 2
        matrix:
          code: Ok
          durations:
          - - 0
            - 310
            - 540
            - 720
          - - 295
            - 0
            - 260
            - 480
          - - 560
            - 250
            - 0
            - 330
          - - 700
            - 470
            - 345
            - 0
    Radius:
      summary: "The fewest centers that keep two within 1,200 km of every city"
      value:
        radius: 1200000
        l: 2
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    CityCurve:
      summary: From two to six depots for ten cities
      value:
        k:
          from: 2
          to: 6
          step: 1
        l: 2
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    GivenCenters:
      summary: Four depots for ten cities
      value:
        centers:
        - Berlin
        - Paris
        - Barcelona
        - Milan
        l: 2
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    Outage:
      summary: The same with Paris down
      value:
        centers:
        - Berlin
        - Paris
        - Barcelona
        - Milan
        failed:
        - Paris
        l: 2
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    GivenLists:
      summary: "Your own lists of centers, against the capacities"
      description: "Market and Harbour both fall back on Mill Lane, which cannot hold\
        \ them beside Campus."
      value:
        centers:
        - Old Town
        - Mill Lane
        - Ring Road
        l: 2
        capacity: capacity
        assignments:
        - - 0
          - 2
        - - 0
          - 2
        - - 3
          - 2
        - - 3
          - 0
        - - 3
          - 0
        points:
        - id: Harbour
          x: 0
          "y": 1
          weight: 12
        - id: Market
          x: 2
          "y": 3
          weight: 30
        - id: Campus
          x: 5
          "y": -2
          weight: 18
        - id: Heights
          x: 8
          "y": 4
          weight: 9
        - id: Meadows
          x: 9
          "y": -3
          weight: 14
        sites:
        - id: Old Town
          x: 2
          "y": 2
          capacity: 45
          openingCost: 90
        - id: Hill Road
          x: 7
          "y": 3
          capacity: 60
          openingCost: 50
        - id: Mill Lane
          x: 1
          "y": -1
          capacity: 45
          openingCost: 60
        - id: Ring Road
          x: 6
          "y": -1
          capacity: 50
          openingCost: 70
        - id: Airfield
          x: 10
          "y": -4
          capacity: 80
          openingCost: 30
    ExpectedTravel:
      summary: "Short everyday trips, with a backup"
      description: "Each depot is down 5% of the time. The cost is the expected travel,\
        \ so the depots spread out."
      value:
        k: 4
        l: 2
        failureProbability: 0.05
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    RankWeights:
      summary: The first trip weighs three times the backup
      value:
        k: 4
        l: 2
        rankWeights:
        - 3
        - 1
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    Cover:
      summary: The most people with two centers within 900 km
      value:
        k: 4
        l: 2
        coverRadius: 900000
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    CoverShare:
      summary: The fewest centers that have 80% of the people within 600 km
      value:
        coverShare: 0.8
        l: 1
        coverRadius: 600000
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    MaxDistance:
      summary: The best average with nobody farther than 900 km
      value:
        k: 3
        l: 1
        maxDistance: 900000
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    OpeningCosts:
      summary: As many depots as pay for themselves
      value:
        l: 2
        openingCost: openingCost
        points:
        - id: Harbour
          x: 0
          "y": 1
          weight: 12
        - id: Market
          x: 2
          "y": 3
          weight: 30
        - id: Campus
          x: 5
          "y": -2
          weight: 18
        - id: Heights
          x: 8
          "y": 4
          weight: 9
        - id: Meadows
          x: 9
          "y": -3
          weight: 14
        sites:
        - id: Old Town
          x: 2
          "y": 2
          capacity: 45
          openingCost: 90
        - id: Hill Road
          x: 7
          "y": 3
          capacity: 60
          openingCost: 50
        - id: Mill Lane
          x: 1
          "y": -1
          capacity: 45
          openingCost: 60
        - id: Ring Road
          x: 6
          "y": -1
          capacity: 50
          openingCost: 70
        - id: Airfield
          x: 10
          "y": -4
          capacity: 80
          openingCost: 30
    Budget:
      summary: The best depots that a budget buys
      value:
        l: 2
        budget: 200
        openingCost: openingCost
        points:
        - id: Harbour
          x: 0
          "y": 1
          weight: 12
        - id: Market
          x: 2
          "y": 3
          weight: 30
        - id: Campus
          x: 5
          "y": -2
          weight: 18
        - id: Heights
          x: 8
          "y": 4
          weight: 9
        - id: Meadows
          x: 9
          "y": -3
          weight: 14
        sites:
        - id: Old Town
          x: 2
          "y": 2
          capacity: 45
          openingCost: 90
        - id: Hill Road
          x: 7
          "y": 3
          capacity: 60
          openingCost: 50
        - id: Mill Lane
          x: 1
          "y": -1
          capacity: 45
          openingCost: 60
        - id: Ring Road
          x: 6
          "y": -1
          capacity: 50
          openingCost: 70
        - id: Airfield
          x: 10
          "y": -4
          capacity: 80
          openingCost: 30
    Capacities:
      summary: Capacities that hold whichever depot is down
      value:
        k: 3
        l: 2
        capacity: capacity
        points:
        - id: Harbour
          x: 0
          "y": 1
          weight: 12
        - id: Market
          x: 2
          "y": 3
          weight: 30
        - id: Campus
          x: 5
          "y": -2
          weight: 18
        - id: Heights
          x: 8
          "y": 4
          weight: 9
        - id: Meadows
          x: 9
          "y": -3
          weight: 14
        sites:
        - id: Old Town
          x: 2
          "y": 2
          capacity: 45
          openingCost: 90
        - id: Hill Road
          x: 7
          "y": 3
          capacity: 60
          openingCost: 50
        - id: Mill Lane
          x: 1
          "y": -1
          capacity: 45
          openingCost: 60
        - id: Ring Road
          x: 6
          "y": -1
          capacity: 50
          openingCost: 70
        - id: Airfield
          x: 10
          "y": -4
          capacity: 80
          openingCost: 30
    FewMoves:
      summary: Improve today's network by one move
      value:
        k: 4
        l: 2
        start:
        - Stockholm
        - Warsaw
        - Madrid
        - Rome
        maxMoves: 1
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    Report:
      summary: "Stop within 1% of the optimum, and tell what each failure costs"
      value:
        k: 4
        l: 2
        targetGap: 0.01
        failureReport: true
        points:
        - id: London
          lat: 51.51
          lon: -0.13
          weight: 8900000
        - id: Berlin
          lat: 52.52
          lon: 13.4
          weight: 3700000
        - id: Madrid
          lat: 40.42
          lon: -3.7
          weight: 3300000
        - id: Rome
          lat: 41.9
          lon: 12.5
          weight: 2750000
        - id: Paris
          lat: 48.86
          lon: 2.35
          weight: 2100000
        - id: Vienna
          lat: 48.21
          lon: 16.37
          weight: 2000000
        - id: Warsaw
          lat: 52.23
          lon: 21.01
          weight: 1860000
        - id: Barcelona
          lat: 41.39
          lon: 2.17
          weight: 1660000
        - id: Milan
          lat: 45.46
          lon: 9.19
          weight: 1370000
        - id: Stockholm
          lat: 59.33
          lon: 18.07
          weight: 980000
    OneWay:
      summary: One-way streets
      value:
        k: 2
        l: 1
        directed: true
        edges:
        - - Harbour
          - Market
          - 4
        - - Market
          - Station
          - 3
        - - Station
          - Campus
          - 5
        - - Campus
          - Harbour
          - 9
        - - Station
          - Market
          - 6
    Names:
      summary: "Labels that repeat, and a row to skip"
      value:
        k: 2
        l: 1
        badRows: skip
        points:
        - id: OR-1
          label: Portland
          lat: 45.52
          lon: -122.68
        - id: ME-1
          label: Portland
          lat: 43.66
          lon: -70.26
        - id: WA-1
          label: Seattle
          lat: 47.61
          lon: -122.33
        - id: XX-1
          label: Half a position
          lat: 40.0
  requestBodies:
    Ftc:
      description: "A JSON request; or one file, with the other fields as query parameters;\
        \ or several files as a form. If no parameter gives `l`, a table's first line\
        \ or a layer's member `options` may hold the fields."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/FtcRequest"
          examples:
            cities:
              $ref: "#/components/examples/Cities"
            plane:
              $ref: "#/components/examples/Plane"
            zones:
              $ref: "#/components/examples/Zones"
            matrix:
              $ref: "#/components/examples/Matrix"
            network:
              $ref: "#/components/examples/Network"
            geojson:
              $ref: "#/components/examples/GeoJson"
            routing:
              $ref: "#/components/examples/Routing"
            oneWay:
              $ref: "#/components/examples/OneWay"
            budget:
              $ref: "#/components/examples/Budget"
            capacities:
              $ref: "#/components/examples/Capacities"
            moves:
              $ref: "#/components/examples/FewMoves"
            names:
              $ref: "#/components/examples/Names"
            report:
              $ref: "#/components/examples/Report"
            radius:
              $ref: "#/components/examples/Radius"
        multipart/form-data:
          schema:
            $ref: "#/components/schemas/PlacementUpload"
        multipart/mixed:
          schema:
            $ref: "#/components/schemas/PlacementUpload"
        text/csv:
          schema:
            type: string
          example: |
            # options: {"k": 3, "l": 2}
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        application/geo+json:
          schema:
            $ref: "#/components/schemas/FeatureCollection"
          example:
            type: FeatureCollection
            features:
            - type: Feature
              properties:
                id: Paris
                weight: 2100000
              geometry:
                type: Point
                coordinates:
                - 2.35
                - 48.86
            - type: Feature
              properties:
                id: Berlin
                weight: 3700000
              geometry:
                type: Point
                coordinates:
                - 13.4
                - 52.52
            - type: Feature
              properties:
                id: Rome
                weight: 2750000
              geometry:
                type: Point
                coordinates:
                - 12.5
                - 41.9
            - type: Feature
              properties:
                id: Vienna
                weight: 2000000
              geometry:
                type: Point
                coordinates:
                - 16.37
                - 48.21
            - type: Feature
              properties:
                id: Milan
                weight: 1370000
              geometry:
                type: Point
                coordinates:
                - 9.19
                - 45.46
            options:
              k: 3
              l: 2
        text/tab-separated-values:
          schema:
            type: string
            format: binary
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema:
            type: string
            format: binary
        application/octet-stream:
          schema:
            type: string
            format: binary
      required: true
    Ftm:
      description: "A JSON request; or one file, with the other fields as query parameters;\
        \ or several files as a form. If no parameter gives `l`, a table's first line\
        \ or a layer's member `options` may hold the fields."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/FtmRequest"
          examples:
            cities:
              $ref: "#/components/examples/Cities"
            plane:
              $ref: "#/components/examples/Plane"
            zones:
              $ref: "#/components/examples/Zones"
            matrix:
              $ref: "#/components/examples/Matrix"
            network:
              $ref: "#/components/examples/Network"
            geojson:
              $ref: "#/components/examples/GeoJson"
            routing:
              $ref: "#/components/examples/Routing"
            oneWay:
              $ref: "#/components/examples/OneWay"
            budget:
              $ref: "#/components/examples/Budget"
            capacities:
              $ref: "#/components/examples/Capacities"
            moves:
              $ref: "#/components/examples/FewMoves"
            names:
              $ref: "#/components/examples/Names"
            report:
              $ref: "#/components/examples/Report"
            expectedTravel:
              $ref: "#/components/examples/ExpectedTravel"
            rankWeights:
              $ref: "#/components/examples/RankWeights"
            cover:
              $ref: "#/components/examples/Cover"
            coverShare:
              $ref: "#/components/examples/CoverShare"
            maxDistance:
              $ref: "#/components/examples/MaxDistance"
            openingCosts:
              $ref: "#/components/examples/OpeningCosts"
        multipart/form-data:
          schema:
            $ref: "#/components/schemas/PlacementUpload"
        multipart/mixed:
          schema:
            $ref: "#/components/schemas/PlacementUpload"
        text/csv:
          schema:
            type: string
          example: |
            # options: {"k": 3, "l": 2}
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        application/geo+json:
          schema:
            $ref: "#/components/schemas/FeatureCollection"
          example:
            type: FeatureCollection
            features:
            - type: Feature
              properties:
                id: Paris
                weight: 2100000
              geometry:
                type: Point
                coordinates:
                - 2.35
                - 48.86
            - type: Feature
              properties:
                id: Berlin
                weight: 3700000
              geometry:
                type: Point
                coordinates:
                - 13.4
                - 52.52
            - type: Feature
              properties:
                id: Rome
                weight: 2750000
              geometry:
                type: Point
                coordinates:
                - 12.5
                - 41.9
            - type: Feature
              properties:
                id: Vienna
                weight: 2000000
              geometry:
                type: Point
                coordinates:
                - 16.37
                - 48.21
            - type: Feature
              properties:
                id: Milan
                weight: 1370000
              geometry:
                type: Point
                coordinates:
                - 9.19
                - 45.46
            options:
              k: 3
              l: 2
        text/tab-separated-values:
          schema:
            type: string
            format: binary
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema:
            type: string
            format: binary
        application/octet-stream:
          schema:
            type: string
            format: binary
      required: true
    FtcCurve:
      description: "A JSON request; or one file, with the other fields as query parameters;\
        \ or several files as a form. If no parameter gives `l`, a table's first line\
        \ or a layer's member `options` may hold the fields."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/FtcCurveRequest"
          examples:
            cities:
              $ref: "#/components/examples/CityCurve"
        multipart/form-data:
          schema:
            $ref: "#/components/schemas/CurveUpload"
        multipart/mixed:
          schema:
            $ref: "#/components/schemas/CurveUpload"
        text/csv:
          schema:
            type: string
          example: |
            # options: {"k": {"from": 2, "to": 4}, "l": 2}
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        application/geo+json:
          schema:
            $ref: "#/components/schemas/FeatureCollection"
          example:
            type: FeatureCollection
            features:
            - type: Feature
              properties:
                id: Paris
                weight: 2100000
              geometry:
                type: Point
                coordinates:
                - 2.35
                - 48.86
            - type: Feature
              properties:
                id: Berlin
                weight: 3700000
              geometry:
                type: Point
                coordinates:
                - 13.4
                - 52.52
            - type: Feature
              properties:
                id: Rome
                weight: 2750000
              geometry:
                type: Point
                coordinates:
                - 12.5
                - 41.9
            - type: Feature
              properties:
                id: Vienna
                weight: 2000000
              geometry:
                type: Point
                coordinates:
                - 16.37
                - 48.21
            - type: Feature
              properties:
                id: Milan
                weight: 1370000
              geometry:
                type: Point
                coordinates:
                - 9.19
                - 45.46
            options:
              k:
                from: 2
                to: 4
              l: 2
        text/tab-separated-values:
          schema:
            type: string
            format: binary
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema:
            type: string
            format: binary
        application/octet-stream:
          schema:
            type: string
            format: binary
      required: true
    FtmCurve:
      description: "A JSON request; or one file, with the other fields as query parameters;\
        \ or several files as a form. If no parameter gives `l`, a table's first line\
        \ or a layer's member `options` may hold the fields."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/FtmCurveRequest"
          examples:
            cities:
              $ref: "#/components/examples/CityCurve"
        multipart/form-data:
          schema:
            $ref: "#/components/schemas/CurveUpload"
        multipart/mixed:
          schema:
            $ref: "#/components/schemas/CurveUpload"
        text/csv:
          schema:
            type: string
          example: |
            # options: {"k": {"from": 2, "to": 4}, "l": 2}
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        application/geo+json:
          schema:
            $ref: "#/components/schemas/FeatureCollection"
          example:
            type: FeatureCollection
            features:
            - type: Feature
              properties:
                id: Paris
                weight: 2100000
              geometry:
                type: Point
                coordinates:
                - 2.35
                - 48.86
            - type: Feature
              properties:
                id: Berlin
                weight: 3700000
              geometry:
                type: Point
                coordinates:
                - 13.4
                - 52.52
            - type: Feature
              properties:
                id: Rome
                weight: 2750000
              geometry:
                type: Point
                coordinates:
                - 12.5
                - 41.9
            - type: Feature
              properties:
                id: Vienna
                weight: 2000000
              geometry:
                type: Point
                coordinates:
                - 16.37
                - 48.21
            - type: Feature
              properties:
                id: Milan
                weight: 1370000
              geometry:
                type: Point
                coordinates:
                - 9.19
                - 45.46
            options:
              k:
                from: 2
                to: 4
              l: 2
        text/tab-separated-values:
          schema:
            type: string
            format: binary
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema:
            type: string
            format: binary
        application/octet-stream:
          schema:
            type: string
            format: binary
      required: true
    Evaluate:
      description: "A JSON request; or one file, with the other fields as query parameters;\
        \ or several files as a form. If no parameter gives `l`, a table's first line\
        \ or a layer's member `options` may hold the fields."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/EvaluationRequest"
          examples:
            placement:
              $ref: "#/components/examples/GivenCenters"
            outage:
              $ref: "#/components/examples/Outage"
            lists:
              $ref: "#/components/examples/GivenLists"
        multipart/form-data:
          schema:
            $ref: "#/components/schemas/EvaluationUpload"
        multipart/mixed:
          schema:
            $ref: "#/components/schemas/EvaluationUpload"
        text/csv:
          schema:
            type: string
          example: |
            # options: {"centers": ["Paris", "Berlin", "Rome"], "l": 2}
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        application/geo+json:
          schema:
            $ref: "#/components/schemas/FeatureCollection"
          example:
            type: FeatureCollection
            features:
            - type: Feature
              properties:
                id: Paris
                weight: 2100000
              geometry:
                type: Point
                coordinates:
                - 2.35
                - 48.86
            - type: Feature
              properties:
                id: Berlin
                weight: 3700000
              geometry:
                type: Point
                coordinates:
                - 13.4
                - 52.52
            - type: Feature
              properties:
                id: Rome
                weight: 2750000
              geometry:
                type: Point
                coordinates:
                - 12.5
                - 41.9
            - type: Feature
              properties:
                id: Vienna
                weight: 2000000
              geometry:
                type: Point
                coordinates:
                - 16.37
                - 48.21
            - type: Feature
              properties:
                id: Milan
                weight: 1370000
              geometry:
                type: Point
                coordinates:
                - 9.19
                - 45.46
            options:
              centers:
              - Paris
              - Berlin
              - Rome
              l: 2
        text/tab-separated-values:
          schema:
            type: string
            format: binary
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema:
            type: string
            format: binary
        application/octet-stream:
          schema:
            type: string
            format: binary
      required: true
  securitySchemes:
    apiKey:
      type: http
      description: The value of your `holdfast.api-keys.<caller>` setting. A service
        without keys needs none.
      scheme: bearer
