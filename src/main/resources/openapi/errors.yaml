components:
  responses:
    BadRequest:
      description: The request cannot be parsed, or has a repeated or unknown field or parameter.
      content: &problem
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Unauthorized:
      description: The service has API keys, and the request holds none of them.
      headers:
        WWW-Authenticate:
          description: The `Bearer` challenge.
          schema: {type: string}
      content: *problem
    Forbidden:
      description: The service has no API keys, and the request names a foreign `Host` or comes from another site's page.
      content: *problem
    NotFound:
      description: There is no such job, it has expired, or it is another caller's.
      content: *problem
    NotAcceptable:
      description: "`Accept` allows none of the route's formats."
      content: *problem
    RequestTimeout:
      description: The body arrived too slowly.
      content: *problem
    NoResult:
      description: The job has no result, because it has not finished or because it failed.
      content: *problem
    TooLarge:
      description: The request is past a limit of size or memory. `detail` names the limit and its setting.
      content: *problem
    UnsupportedType:
      description: The body's type or encoding is not one that the service reads.
      content: *problem
    Unusable:
      description: >-
        The request was parsed but cannot be used, such as with `l` above `k`, a bad coordinate or a repeated id.
        If there is no feasible placement, `detail` says whether that is proven or none was found in the time.
      content: *problem
    TooManyRequests:
      description: The caller is past its rate limit or its quota of jobs.
      headers: &retry
        Retry-After:
          description: Seconds to wait before the next try.
          required: true
          schema: {type: integer, minimum: 0}
      content: *problem
    Unavailable:
      description: The queue or the memory is full, the database is down, or a map is still being imported.
      headers: *retry
      content: *problem
  schemas:
    Problem:
      type: object
      description: An error, as RFC 9457 defines it.
      required: [title, status, detail]
      properties:
        type: {type: string, description: "`about:blank`: `code` tells the kind of error."}
        title: {type: string, description: The name of the status.}
        status: {type: integer, description: The HTTP status.}
        code:
          type: string
          description: >-
            A stable word for the kind of error, in every problem: `invalid-input`, `infeasible` (proven),
            `none-found`, `too-large`, `unsupported-format`, `busy` and others. Later versions may add words.
          example: invalid-input
        detail: {type: string, description: "What is wrong, where, and how to mend it."}
        instance: {type: string, description: The path that was asked for.}
        requestId: {type: string, description: The id under which the service logged the request.}
        errors:
          type: array
          description: One entry for each field or row at fault; the first 100 at most.
          maxItems: 100
          items: {$ref: "#/components/schemas/Fault"}
    Fault:
      type: object
      description: What is wrong with one field or row.
      required: [pointer, detail]
      properties:
        pointer: {type: string, description: A JSON Pointer into the request., example: /matrix/0/1}
        detail: {type: string, description: What is wrong there.}
