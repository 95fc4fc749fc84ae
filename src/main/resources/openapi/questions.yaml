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
      parameters: [k, l, radius, center, search, centerStart, anchors, files, prefer, idempotency]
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
        to the `l`-th nearest center.
      parameters: [k, l, median, search, medianStart, anchors, files, prefer, idempotency]
      requestBody: &ftm {$ref: "#/components/requestBodies/Ftm"}
      responses: *solution
  /ftc/curve:
    post:
      <<: *now
      operationId: solveFtcCurve
      summary: See how the longest trip falls as centers are added
      description: Solves `/ftc` for each `k` of a range. `timeLimit` is for the whole curve.
      parameters: [range, l, center, search, centerStart, files, prefer, idempotency]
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
      parameters: [range, l, median, search, medianStart, files, prefer, idempotency]
      requestBody: &ftmCurve {$ref: "#/components/requestBodies/FtmCurve"}
      responses: *curve
  /evaluate:
    post:
      <<: *now
      operationId: evaluate
      summary: Score a placement, and see what failures would cost
      description: Gives both objectives for your own centers, and what the loss of each center and each zone costs.
      parameters: [placement, l, center, median, files, prefer, idempotency]
      requestBody: &evaluate {$ref: "#/components/requestBodies/Evaluate"}
      responses:
        "200":
          description: The score and the failure report.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Assessment"}
            <<: *exports
        <<: *accepted
  /ftc/jobs:
    post:
      <<: *later
      operationId: submitFtc
      summary: Start /ftc as a job
      parameters: [k, l, radius, center, search, centerStart, anchors, files, idempotency]
      requestBody: *ftc
  /ftm/jobs:
    post:
      <<: *later
      operationId: submitFtm
      summary: Start /ftm as a job
      parameters: [k, l, median, search, medianStart, anchors, files, idempotency]
      requestBody: *ftm
  /ftc/curve/jobs:
    post:
      <<: *later
      operationId: submitFtcCurve
      summary: Start /ftc/curve as a job
      parameters: [range, l, center, search, centerStart, files, idempotency]
      requestBody: *ftcCurve
  /ftm/curve/jobs:
    post:
      <<: *later
      operationId: submitFtmCurve
      summary: Start /ftm/curve as a job
      parameters: [range, l, median, search, medianStart, files, idempotency]
      requestBody: *ftmCurve
  /evaluate/jobs:
    post:
      <<: *later
      operationId: submitEvaluation
      summary: Start /evaluate as a job
      description: Takes what `/evaluate` takes. Bad input is refused at once.
      parameters: [placement, l, center, median, files, idempotency]
      requestBody: *evaluate
