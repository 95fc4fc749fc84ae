# x-group-parameters makes a generated client take one request object, not dozens of arguments.
x-shared:
  - &errors
    "400": {$ref: "#/components/responses/BadRequest"}
    "401": {$ref: "#/components/responses/Unauthorized"}
    "403": {$ref: "#/components/responses/Forbidden"}
    "406": {$ref: "#/components/responses/NotAcceptable"}
    "408": {$ref: "#/components/responses/RequestTimeout"}
    "413": {$ref: "#/components/responses/TooLarge"}
    "415": {$ref: "#/components/responses/UnsupportedType"}
    "422": {$ref: "#/components/responses/Unusable"}
    "429": {$ref: "#/components/responses/TooManyRequests"}
    "503": {$ref: "#/components/responses/Unavailable"}
  - &accepted
    "202": {$ref: "#/components/responses/Accepted"}
    <<: *errors
  - &now
    tags: [Placement]
    x-group-parameters: true
  - &later
    tags: [Jobs]
    x-group-parameters: true
    description: Takes what the route without `/jobs` takes, with a longer `timeLimit`. Bad input is refused at once.
    responses: *accepted
  - &exports
    application/geo+json:
      schema: {$ref: "#/components/schemas/ResultLayer"}
    text/csv:
      schema: {$ref: "#/components/schemas/ResultTable"}
paths:
  /ftc:
    post:
      <<: *now
      operationId: solveFtc
      summary: Place centers so that the longest trip is short
      description: >-
        Fault-tolerant k-center: minimises the largest distance from a point to its `l`-th nearest center.
        With `radius` in place of `k`, it finds the fewest centers that keep within that distance.
      parameters: [k, l, radius, center, sites, search, report, centerStart, anchors, roads, files, prefer, idempotency, callback]
      requestBody: &ftc {$ref: "#/components/requestBodies/Ftc"}
      responses: &solution
        "200":
          description: The placement, with a proof of how near to optimal it is.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Solution"}
            <<: *exports
        <<: *accepted
  /ftm:
    post:
      <<: *now
      operationId: solveFtm
      summary: Place centers so that the weighted sum of trips is small
      description: >-
        Fault-tolerant k-median: minimises the sum, over the points, of the weight times the distance
        to the `l`-th nearest center. Other fields ask for the least expected travel, the most weight
        within reach, or the best balance of travel and opening costs.
      parameters: [k, l, share, median, sites, search, report, medianStart, anchors, roads, files, prefer, idempotency, callback]
      requestBody: &ftm {$ref: "#/components/requestBodies/Ftm"}
      responses: *solution
  /ftc/curve:
    post:
      <<: *now
      operationId: solveFtcCurve
      summary: See how the longest trip falls as centers are added
      description: Solves `/ftc` for each `k` of a range. `timeLimit` is for the whole curve.
      parameters: [range, l, center, sites, search, centerStart, roads, files, prefer, idempotency, callback]
      requestBody: &ftcCurve {$ref: "#/components/requestBodies/FtcCurve"}
      responses: &curve
        "200":
          description: Cost, bound and centers for each `k`.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Curve"}
            <<: *exports
        <<: *accepted
  /ftm/curve:
    post:
      <<: *now
      operationId: solveFtmCurve
      summary: See how the sum of trips falls as centers are added
      description: Solves `/ftm` for each `k` of a range. `timeLimit` is for the whole curve.
      parameters: [range, l, median, sites, search, medianStart, roads, files, prefer, idempotency, callback]
      requestBody: &ftmCurve {$ref: "#/components/requestBodies/FtmCurve"}
      responses: *curve
  /evaluate:
    post:
      <<: *now
      operationId: evaluate
      summary: Score a placement, and see what failures would cost
      description: Gives both objectives for your own centers, and what the loss of each center and each zone costs.
      parameters: [placement, l, center, median, sites, roads, files, prefer, idempotency, callback]
      requestBody: &evaluate {$ref: "#/components/requestBodies/Evaluate"}
      responses:
        "200":
          description: The score and the failure report.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Assessment"}
            <<: *exports
        <<: *accepted
  /ftc/check:
    post:
      <<: *now
      operationId: checkFtc
      summary: See how a request for /ftc is understood
      description: &check >-
        Reads the request and does not search. A request that cannot be read gets the same error as from the
        route that solves it. With `Prefer: respond-async` it is checked under the limits of a job.
      parameters: [k, l, radius, center, sites, search, report, centerStart, anchors, roads, files, prefer]
      requestBody: *ftc
      responses: &checked
        "200":
          description: What was read.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Check"}
            application/geo+json:
              schema: {$ref: "#/components/schemas/ResultLayer"}
        <<: *errors
  /ftm/check:
    post:
      <<: *now
      operationId: checkFtm
      summary: See how a request for /ftm is understood
      description: *check
      parameters: [k, l, share, median, sites, search, report, medianStart, anchors, roads, files, prefer]
      requestBody: *ftm
      responses: *checked
  /ftc/jobs:
    post:
      <<: *later
      operationId: submitFtc
      summary: Start /ftc as a job
      parameters: [k, l, radius, center, sites, search, report, centerStart, anchors, roads, files, idempotency, callback]
      requestBody: *ftc
  /ftm/jobs:
    post:
      <<: *later
      operationId: submitFtm
      summary: Start /ftm as a job
      parameters: [k, l, share, median, sites, search, report, medianStart, anchors, roads, files, idempotency, callback]
      requestBody: *ftm
  /ftc/curve/jobs:
    post:
      <<: *later
      operationId: submitFtcCurve
      summary: Start /ftc/curve as a job
      parameters: [range, l, center, sites, search, centerStart, roads, files, idempotency, callback]
      requestBody: *ftcCurve
  /ftm/curve/jobs:
    post:
      <<: *later
      operationId: submitFtmCurve
      summary: Start /ftm/curve as a job
      parameters: [range, l, median, sites, search, medianStart, roads, files, idempotency, callback]
      requestBody: *ftmCurve
  /evaluate/jobs:
    post:
      <<: *later
      operationId: submitEvaluation
      summary: Start /evaluate as a job
      description: Takes what `/evaluate` takes. Bad input is refused at once.
      parameters: [placement, l, center, median, sites, roads, files, idempotency, callback]
      requestBody: *evaluate
