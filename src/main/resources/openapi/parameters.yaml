# Groups of parameters. An operation lists the names of its groups in place of its parameters.
# A parameter is in the query unless it says otherwise. None has a default or an example,
# because Swagger UI would send that value beside every JSON body.
k:
  k: {description: How many centers to open., schema: &count {type: integer, minimum: 1}}
range:
  from: {description: The smallest number of centers in the curve., schema: *count}
  to: {description: The largest number of centers in the curve., schema: *count}
  step: {description: The step from one number of centers to the next; 1 if absent., schema: *count}
placement:
  centers: {description: The ids of the centers to score., schema: &texts {type: array, items: {type: string}}}
  failed: {description: The ids of the centers that are down., schema: *texts}
  assignments:
    description: "Each point's centers as JSON, such as `[[0, 2], [2, 0]]`, in place of its nearest."
    schema: &text {type: string}
l:
  l: {description: How many centers each point needs. 2 survives one failure., schema: *count}
radius:
  radius:
    description: In place of `k`, the fewest centers that keep every point's `l`-th trip within this distance.
    schema: &amount {type: number, format: double, minimum: 0}
share:
  coverShare:
    description: In place of `k`, the fewest centers that cover this share of the weight within `coverRadius`.
    schema: &share {type: number, format: double, minimum: 0, maximum: 1}
center:
  centersAreClients: {description: "With `false`, a point that is a center pays nothing.", schema: &flag {type: boolean}}
  outliers: {description: How many of the farthest points to leave out of the cost., schema: {type: integer, minimum: 0}}
median:
  failureProbability:
    description: The chance that a center is down, such as 0.05. The cost is then the expected travel.
    schema: *share
  rankWeights:
    description: What each of a point's `l` trips weighs, the nearest first.
    schema: {type: array, items: *amount}
  charge:
    description: A point pays its `l`-th trip (`lth`, the default) or all `l` trips.
    schema: {type: string, enum: [lth, all]}
  coverRadius:
    description: A trip counts as 0 within this distance and as 1 beyond it, so the cost is the weight not covered.
    schema: *amount
  maxDistance: {description: No point's `l`-th center may be farther than this., schema: *amount}
sites:
  capacity: {description: "What a site can hold: one number for all, or the name of a column.", schema: *text}
  demand:
    description: "What a point takes of a capacity: one number for all, or the name of a column. Its weight if absent."
    schema: *text
  reserve:
    description: Room for failures is `shared` between them (the default), or `dedicated` to each point at each of its centers.
    schema: {type: string, enum: [shared, dedicated]}
  openingCost: {description: "What a site costs to open: one number for all, or the name of a column.", schema: *text}
  budget: {description: The most that the centers' opening costs may add up to., schema: *amount}
  start: {description: "The ids of a placement to begin from, such as today's.", schema: *texts}
  maxMoves: {description: The most centers that may lie outside `start`., schema: {type: integer, minimum: 0}}
centerStart:
  subroutine:
    description: The plain clustering from which the search starts; `gonzalez` if absent.
    schema: {type: string, enum: [gonzalez, hochbaum-shmoys]}
medianStart:
  subroutine: {description: The plain clustering from which the search starts., schema: {type: string, enum: [local-search]}}
  swaps:
    description: How many centers that clustering exchanges at once; 1 if absent.
    schema: {type: integer, minimum: 1, maximum: 2}
anchors:
  anchors: {description: "The ids of at most `⌊k/l⌋` points to start from, in place of a clustering.", schema: *texts}
report:
  failureReport: {description: "With `true`, the result tells what the loss of each center costs.", schema: *flag}
search:
  required: {description: The ids of sites that must be centers. They count toward `k`., schema: *texts}
  forbidden: {description: The ids of sites that cannot be centers., schema: *texts}
  minSeparation: {description: No two centers may be closer than this., schema: *amount}
  timeLimit: {description: "Seconds to search. If absent, the search ends by counted work, within 10 s.", schema: *amount}
  targetGap: {description: "End the search once the proven gap is at most this, such as 0.01.", schema: *share}
  improve: {description: "With `false`, the first placement is given without a search.", schema: *flag}
  seed: {description: Another seed gives another search; 0 if absent., schema: {type: integer, format: int64}}
roads:
  map: {description: "The name of an operator's road map, from `GET /maps`, to measure trips on.", schema: *text}
  profile: {description: How to travel on roads; `car` if absent., schema: {type: string, enum: [car, bike, foot]}}
  avoid:
    description: Kinds of road not to use.
    schema: {type: array, items: {type: string, enum: [ferry, toll, motorway]}}
  maxSnap: {description: "The farthest that a place may be from a usable road, in metres; 1,000 if absent.", schema: *amount}
  directed:
    description: Whether each of the `edges` is one-way. If absent, a file's `oneway` or `reverse_cost` column decides.
    schema: *flag
files:
  metric:
    description: How to measure between coordinates. If absent, `haversine` for degrees, else `euclidean`.
    schema: {type: string, enum: [euclidean, manhattan, chebyshev, angular, haversine]}
  direction:
    description: Which way a trip runs. With `toSites`, the default, a matrix's rows or origins are the points.
    schema: {type: string, enum: [toSites, fromSites]}
  measure:
    description: What counts on roads, or in a file that has both. The default is `time`.
    schema: {type: string, enum: [time, distance]}
  weightColumn: {description: "The column or property of weights, if it is not called `weight`.", schema: *text}
  idColumn: {description: The column or property of ids., schema: *text}
  labelColumn:
    description: The column or property that names a place to people. If absent, `label`, `name`, `city` or the like.
    schema: *text
  keepColumns: {description: "Columns to carry into CSV and GeoJSON results, or `all`.", schema: *texts}
  zoneColumn: {description: "The column or property of zones, whose sites fail together.", schema: *text}
  lColumn: {description: The column or property of each point's own `l`., schema: *text}
  badRows:
    description: With `skip`, points and sites that cannot be used are left out with a warning. The default is `error`.
    schema: {type: string, enum: [error, skip]}
  crs: {description: "The coordinate system of a file that does not say, such as `EPSG:27700`.", schema: *text}
  layer: {description: Which layer to read of a file that has several., schema: *text}
  siteLayer: {description: "The layer of the `sites` file, where it is another.", schema: *text}
  sheet: {description: The name of the workbook's sheet to read., schema: *text}
  latColumn: {description: "The column of latitudes, if its name is unusual.", schema: *text}
  lonColumn: {description: "The column of longitudes, if its name is unusual.", schema: *text}
  xColumn: {description: The column of x in the plane., schema: *text}
  yColumn: {description: The column of y in the plane., schema: *text}
  geometryColumn: {description: "A column that holds a whole position, as WKT or as `lat, lon`.", schema: *text}
  coordinateColumns: {description: "The columns of the coordinates, in any dimension.", schema: *texts}
  siteIdColumn: {description: "The column of ids in the `sites` file, where it has another name.", schema: *text}
  siteLatColumn: {description: "The column of latitudes in the `sites` file, where it has another name.", schema: *text}
  siteLonColumn: {description: "The column of longitudes in the `sites` file, where it has another name.", schema: *text}
  siteXColumn: {description: "The column of x in the `sites` file, where it has another name.", schema: *text}
  siteYColumn: {description: "The column of y in the `sites` file, where it has another name.", schema: *text}
  fromColumn: {description: "In a list of edges or of distances, the column where each starts.", schema: *text}
  toColumn: {description: "In a list of edges or of distances, the column where each ends.", schema: *text}
  valueColumn: {description: "In a list of edges or of distances, the column of lengths.", schema: *text}
  content:
    description: What a file that is the whole body holds. It is detected if absent.
    schema: {type: string, enum: [points, matrix, edges]}
  charset: {description: "The file's character set, such as `windows-1252`. It is detected if absent.", schema: *text}
  delimiter:
    description: One character, or `comma`, `semicolon`, `tab`, `pipe` or `space`. It is detected if absent.
    schema: *text
  decimal:
    description: The decimal mark. It is detected if absent.
    schema: {type: string, enum: [point, comma]}
  header: {description: Whether the table has a row of column names. It is detected if absent., schema: *flag}
  rowLabels: {description: "Whether a matrix's first column holds labels. It is detected if absent.", schema: *flag}
callback:
  callback:
    description: "For a job: an address that is sent the finished job by POST. It must be under one of `holdfast.callbacks.allowed`."
    schema: *text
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
mapName:
  name:
    in: path
    required: true
    description: The map's name, from `GET /maps`.
    schema: *text
mapWindow:
  bbox: {description: "West, south, east and north in degrees, such as `1.4,42.4,1.8,42.7`; the whole map if absent.", schema: *text}
