# Groups of parameters. An operation lists the names of its groups in place of its parameters.
# A parameter is in the query unless it says otherwise. None has a default or an example,
# because Swagger UI would send that value beside every JSON body.
k:
  k: {description: "If the body is one file: how many centers to open.", schema: {type: integer, minimum: 1}}
range:
  from: {description: "If the body is one file: the first `k`.", schema: {type: integer, minimum: 1}}
  to: {description: "If the body is one file: the last `k`.", schema: {type: integer, minimum: 1}}
  step: {description: "If the body is one file: the step from one `k` to the next.", schema: {type: integer, minimum: 1}}
placement:
  centers: {description: "If the body is one file: the ids of the centers to score.", schema: &texts {type: array, items: {type: string}}}
  failed: {description: "If the body is one file: the ids of the centers that are down.", schema: *texts}
l:
  l: {description: "If the body is one file: how many centers each point needs.", schema: {type: integer, minimum: 1}}
radius:
  radius: {description: As in the JSON body., schema: &amount {type: number, format: double, minimum: 0}}
center:
  centersAreClients: {description: As in the JSON body., schema: {type: boolean}}
  outliers: {description: As in the JSON body., schema: {type: integer, minimum: 0}}
median:
  charge: {description: As in the JSON body., schema: {type: string, enum: [lth, all]}}
centerStart:
  subroutine: {description: As in the JSON body., schema: {type: string, enum: [gonzalez, hochbaum-shmoys]}}
medianStart:
  subroutine: {description: As in the JSON body., schema: {type: string, enum: [local-search]}}
  swaps: {description: As in the JSON body., schema: {type: integer, minimum: 1, maximum: 2}}
anchors:
  anchors: {description: As in the JSON body., schema: *texts}
search:
  timeLimit: {description: As in the JSON body., schema: *amount}
  improve: {description: As in the JSON body., schema: {type: boolean}}
  seed: {description: As in the JSON body., schema: {type: integer, format: int64}}
  required: {description: As in the JSON body., schema: *texts}
  forbidden: {description: As in the JSON body., schema: *texts}
  minSeparation: {description: As in the JSON body., schema: *amount}
files:
  metric:
    description: As in the JSON body.
    schema: {type: string, enum: [euclidean, manhattan, chebyshev, angular, haversine]}
  weightColumn: {description: "The column or property of weights, if it is not called `weight`.", schema: &text {type: string}}
  idColumn: {description: The column or property of ids., schema: *text}
  zoneColumn: {description: The column or property of zones., schema: *text}
  lColumn: {description: The column or property of each point's own `l`., schema: *text}
  latColumn: {description: "The column of latitudes, if its name is unusual.", schema: *text}
  lonColumn: {description: "The column of longitudes, if its name is unusual.", schema: *text}
  xColumn: {description: The column of x in the plane., schema: *text}
  yColumn: {description: The column of y in the plane., schema: *text}
  geometryColumn: {description: "A column that holds a whole position, as WKT or as `lat, lon`.", schema: *text}
  coordinateColumns: {description: "The columns of the coordinates, in any dimension.", schema: *texts}
  siteIdColumn: {description: "`idColumn` for the `sites` file alone.", schema: *text}
  siteLatColumn: {description: "`latColumn` for the `sites` file alone.", schema: *text}
  siteLonColumn: {description: "`lonColumn` for the `sites` file alone.", schema: *text}
  siteXColumn: {description: "`xColumn` for the `sites` file alone.", schema: *text}
  siteYColumn: {description: "`yColumn` for the `sites` file alone.", schema: *text}
  fromColumn: {description: "In a list of edges or of distances, the column where each starts.", schema: *text}
  toColumn: {description: "In a list of edges or of distances, the column where each ends.", schema: *text}
  valueColumn: {description: "In a list of edges or of distances, the column of lengths.", schema: *text}
  content:
    description: What a file that is the whole body holds. It is detected if absent.
    schema: {type: string, enum: [points, matrix, edges]}
  direction:
    description: Which way a trip runs. With `toSites`, the default, a matrix's rows or origins are the points.
    schema: {type: string, enum: [toSites, fromSites]}
  measure:
    description: Which matrix to take from a routing engine's reply that has both. The default is `time`.
    schema: {type: string, enum: [time, distance]}
  charset: {description: "The file's character set, such as `windows-1252`. It is detected if absent.", schema: *text}
  delimiter:
    description: One character, or `comma`, `semicolon`, `tab`, `pipe` or `space`. It is detected if absent.
    schema: *text
  decimal:
    description: The decimal mark. It is detected if absent.
    schema: {type: string, enum: [point, comma]}
  header: {description: Whether the table has a row of column names. It is detected if absent., schema: {type: boolean}}
  rowLabels: {description: "Whether a matrix's first column holds labels. It is detected if absent.", schema: {type: boolean}}
  sheet: {description: The name of the workbook's sheet to read., schema: *text}
prefer:
  Prefer:
    in: header
    description: "`respond-async` makes a job of the request."
    schema: *text
idempotency:
  Idempotency-Key:
    in: header
    description: >-
      For a job: any text of your choice. The same request under the same key gives the same job,
      and another request under it gives 422.
    schema: {type: string, minLength: 1, maxLength: 255}
job:
  id:
    in: path
    required: true
    description: The job's id.
    schema: *text
page:
  limit: {description: The most jobs on a page; 50 if absent., schema: {type: integer, minimum: 1, maximum: 200}}
  cursor: {description: The `next` of the page before., schema: *text}
  status: {description: Only jobs of this status., schema: {$ref: "#/components/schemas/JobStatus"}}
