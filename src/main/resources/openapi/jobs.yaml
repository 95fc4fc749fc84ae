x-shared:
  - &errors
    "401": {$ref: "#/components/responses/Unauthorized"}
    "403": {$ref: "#/components/responses/Forbidden"}
    "429": {$ref: "#/components/responses/TooManyRequests"}
    "503": {$ref: "#/components/responses/Unavailable"}
  - &errorsOfOneJob
    "404": {$ref: "#/components/responses/NotFound"}
    <<: *errors
  - &job
    application/json:
      schema: {$ref: "#/components/schemas/Job"}
paths:
  /jobs:
    get:
      tags: [Jobs]
      operationId: listJobs
      summary: List your jobs
      description: The newest come first.
      parameters: [page]
      responses:
        "200":
          description: One page of jobs.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/JobPage"}
        "400": {$ref: "#/components/responses/BadRequest"}
        <<: *errors
  /jobs/{id}:
    get:
      tags: [Jobs]
      operationId: getJob
      summary: See a job's status and progress
      description: Ask until `status` is `succeeded` or `failed`, or follow the job's events.
      parameters: [job]
      responses:
        "200": {description: The job., content: *job}
        <<: *errorsOfOneJob
    delete:
      tags: [Jobs]
      operationId: deleteJob
      summary: Cancel a job and erase it
      description: Its request and its result are erased with it.
      parameters: [job]
      responses:
        "204": {description: The job is gone.}
        <<: *errorsOfOneJob
  /jobs/{id}/result:
    get:
      tags: [Jobs]
      operationId: getJobResult
      summary: Get a job's result
      description: A job that failed for its input answers with the error that the plain route would give.
      parameters: [job]
      responses:
        "200":
          description: The result, as the plain route gives it.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/JobResult"}
            application/geo+json:
              schema: {$ref: "#/components/schemas/ResultLayer"}
            text/csv:
              schema: {$ref: "#/components/schemas/ResultTable"}
        "406": {$ref: "#/components/responses/NotAcceptable"}
        "409": {$ref: "#/components/responses/NoResult"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Unusable"}
        <<: *errorsOfOneJob
  /jobs/{id}/best:
    get:
      tags: [Jobs]
      operationId: getJobBest
      summary: Get the best placement so far, while the search goes on
      description: >-
        It is the result that stopping the job now would give. A job that has ended answers as with `/result`.
        A curve or an evaluation has nothing to give before its end.
      parameters: [job]
      responses:
        "200":
          description: The best placement so far, or the result of a job that has succeeded.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/JobResult"}
            application/geo+json:
              schema: {$ref: "#/components/schemas/ResultLayer"}
            text/csv:
              schema: {$ref: "#/components/schemas/ResultTable"}
        "406": {$ref: "#/components/responses/NotAcceptable"}
        "409": {$ref: "#/components/responses/NoResult"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Unusable"}
        <<: *errorsOfOneJob
  /jobs/{id}/callback:
    get:
      tags: [Jobs]
      operationId: getJobCallback
      summary: See whether a job's callback was delivered
      description: A job that was submitted without `callback` answers 404.
      parameters: [job]
      responses:
        "200":
          description: How the callback stands.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/JobCallback"}
        <<: *errorsOfOneJob
  /jobs/{id}/events:
    get:
      tags: [Jobs]
      operationId: followJob
      summary: Follow a job as server-sent events
      description: >-
        `progress` events come as the job changes. One `status` event ends the stream when the job has
        succeeded or failed. The data of both is the job as JSON. If the job is erased meanwhile, a
        `deleted` event with its `id` ends the stream.
      parameters: [job]
      responses:
        "200":
          description: The stream of events.
          content:
            text/event-stream:
              schema: {type: string}
        "204":
          description: >-
            The job has ended, and the request has a `Last-Event-ID`. Only the `status` event has an id, so
            the client has seen the end, and a browser stops reconnecting.
        <<: *errorsOfOneJob
  /jobs/{id}/stop:
    post:
      tags: [Jobs]
      operationId: stopJob
      summary: End the search and keep the best placement
      description: The job then succeeds, with `stoppedBy` as `request`. A finished job is left as it is.
      parameters: [job]
      responses:
        "200": {description: "The job, which may run for a moment more.", content: *job}
        <<: *errorsOfOneJob
components:
  responses:
    Accepted:
      description: The job is stored and will run.
      headers:
        Location:
          description: The job's path.
          required: true
          schema: {type: string}
      content: *job
  schemas:
    Job:
      type: object
      description: A request that is solved in the background.
      required: [id, problem, status, progress, createdAt]
      properties:
        id: {type: string, description: A name that cannot be guessed.}
        problem:
          type: string
          description: What was asked.
          enum: [ftc, ftm, ftc-curve, ftm-curve, evaluate]
        status: {$ref: "#/components/schemas/JobStatus"}
        progress: {$ref: "#/components/schemas/Progress"}
        createdAt: {type: string, format: date-time, description: When it was accepted.}
        startedAt: {type: string, format: date-time, description: When it began to run.}
        finishedAt: {type: string, format: date-time, description: When it succeeded or failed.}
        expiresAt: {type: string, format: date-time, description: When it will be erased.}
        attempts: {type: integer, description: How often a worker has started it.}
        stopRequested: {type: boolean, description: Whether its caller has asked it to stop.}
        error: {$ref: "#/components/schemas/Problem"}
    JobStatus:
      type: string
      description: Where a job stands. A job that has `failed` tells why in its `error`.
      enum: [queued, running, succeeded, failed]
    Progress:
      type: object
      description: How far a job has come.
      required: [phase]
      properties:
        phase:
          type: string
          description: >-
            What it is doing, for display: `queued`, `read`, `reduce`, `reinforce`, `search`, `bound`,
            `polish`, `evaluate` or `done`. Later versions may add phases.
        cost: {type: number, format: double, nullable: true, description: The best cost so far.}
        lowerBound: {type: number, format: double, nullable: true, description: The best proven bound so far.}
        gap: {type: number, format: double, nullable: true, description: "`(cost − lowerBound) / cost`."}
    JobCallback:
      type: object
      description: The sending of a finished job to its caller.
      required: [address, status, attempts]
      properties:
        address: {type: string, description: Where the job is sent.}
        status:
          type: string
          description: It is `waiting` until the job has ended, and has `failed` when no more attempts will be made.
          enum: [waiting, pending, delivered, failed]
        attempts: {type: integer, description: How many attempts have begun.}
        nextAttemptAt: {type: string, format: date-time, description: When the next begins.}
        lastError: {type: string, description: Why the latest attempt failed.}
    JobPage:
      type: object
      description: Some of a caller's jobs.
      required: [jobs]
      properties:
        jobs:
          type: array
          description: The newest first.
          items: {$ref: "#/components/schemas/Job"}
        next: {type: string, description: The `cursor` of the next page; absent on the last.}
    JobResult:
      description: The kind of result that the job's `problem` calls for.
      oneOf:
        - $ref: "#/components/schemas/Solution"
        - $ref: "#/components/schemas/Curve"
        - $ref: "#/components/schemas/Assessment"
