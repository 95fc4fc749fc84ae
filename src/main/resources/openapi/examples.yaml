# What Swagger UI offers to try. The tests send each of these.
x-shared:
  - &cities
    - {id: London, lat: 51.51, lon: -0.13, weight: 8900000}
    - {id: Berlin, lat: 52.52, lon: 13.40, weight: 3700000}
    - {id: Madrid, lat: 40.42, lon: -3.70, weight: 3300000}
    - {id: Rome, lat: 41.90, lon: 12.50, weight: 2750000}
    - {id: Paris, lat: 48.86, lon: 2.35, weight: 2100000}
    - {id: Vienna, lat: 48.21, lon: 16.37, weight: 2000000}
    - {id: Warsaw, lat: 52.23, lon: 21.01, weight: 1860000}
    - {id: Barcelona, lat: 41.39, lon: 2.17, weight: 1660000}
    - {id: Milan, lat: 45.46, lon: 9.19, weight: 1370000}
    - {id: Stockholm, lat: 59.33, lon: 18.07, weight: 980000}
  - &layer
    type: FeatureCollection
    features:
      - {type: Feature, properties: {id: Paris, weight: 2100000}, geometry: {type: Point, coordinates: [2.35, 48.86]}}
      - {type: Feature, properties: {id: Berlin, weight: 3700000}, geometry: {type: Point, coordinates: [13.40, 52.52]}}
      - {type: Feature, properties: {id: Rome, weight: 2750000}, geometry: {type: Point, coordinates: [12.50, 41.90]}}
      - {type: Feature, properties: {id: Vienna, weight: 2000000}, geometry: {type: Point, coordinates: [16.37, 48.21]}}
      - {type: Feature, properties: {id: Milan, weight: 1370000}, geometry: {type: Point, coordinates: [9.19, 45.46]}}
  - &districts
    - {id: Harbour, x: 0, "y": 1, weight: 12}
    - {id: Market, x: 2, "y": 3, weight: 30}
    - {id: Campus, x: 5, "y": -2, weight: 18}
    - {id: Heights, x: 8, "y": 4, weight: 9}
    - {id: Meadows, x: 9, "y": -3, weight: 14}
  - &depots
    - {id: Old Town, x: 2, "y": 2, capacity: 45, openingCost: 90}
    - {id: Hill Road, x: 7, "y": 3, capacity: 60, openingCost: 50}
    - {id: Mill Lane, x: 1, "y": -1, capacity: 45, openingCost: 60}
    - {id: Ring Road, x: 6, "y": -1, capacity: 50, openingCost: 70}
    - {id: Airfield, x: 10, "y": -4, capacity: 80, openingCost: 30}
components:
  examples:
    Cities:
      summary: Latitude and longitude, with weights
      description: Four depots for ten cities, each city with a backup. The figures are model-compiled and approximate.
      value: {k: 4, l: 2, points: *cities}
    Plane:
      summary: Coordinates in the plane
      value: {k: 4, l: 2, points: [[0, 0], [1, 0], [9, 9], [9, 8], [5, 5]]}
    Zones:
      summary: Candidate sites in zones, one of them built already
      description: Each district keeps a fire station when either bank of the river floods.
      value:
        k: 3
        l: 2
        required: [Old Town]
        points: *districts
        sites:
          - {id: Old Town, x: 2, "y": 2, zone: north bank}
          - {id: Hill Road, x: 7, "y": 3, zone: north bank}
          - {id: Mill Lane, x: 1, "y": -1, zone: south bank}
          - {id: Ring Road, x: 6, "y": -1, zone: south bank}
          - {id: Airfield, x: 10, "y": -4, zone: south bank}
    Matrix:
      summary: A matrix of latencies
      description: Three replicas for five regions, from made-up round trips in ms. `null` is unreachable.
      value:
        k: 3
        l: 2
        points: [{id: us-east}, {id: us-west}, {id: europe}, {id: india}, {id: japan}]
        matrix:
          - [0, 68, 82, 198, 160]
          - [67, 0, 145, null, 105]
          - [83, 146, 0, 122, 228]
          - [199, null, 120, 0, 125]
          - [161, 104, 230, 126, 0]
    Network:
      summary: A road network
      value:
        k: 3
        l: 2
        edges:
          - [Harbour, Market, 4]
          - [Market, Station, 3]
          - [Market, Campus, 7]
          - [Station, Campus, 5]
          - [Station, Heights, 9]
          - [Campus, Meadows, 6]
          - [Heights, Meadows, 8]
    GeoJson:
      summary: GeoJSON features as the points
      value: {k: 3, l: 2, points: *layer}
    Routing:
      summary: A routing engine's reply as the matrix
      description: Made-up driving times in seconds, in the form of OSRM's table service.
      value:
        k: 2
        l: 2
        matrix:
          code: Ok
          durations: [[0, 310, 540, 720], [295, 0, 260, 480], [560, 250, 0, 330], [700, 470, 345, 0]]
    Radius:
      summary: The fewest centers that keep two within 1,200 km of every city
      value: {radius: 1200000, l: 2, points: *cities}
    CityCurve:
      summary: From two to six depots for ten cities
      value: {k: {from: 2, to: 6, step: 1}, l: 2, points: *cities}
    GivenCenters:
      summary: Four depots for ten cities
      value: {centers: [Berlin, Paris, Barcelona, Milan], l: 2, points: *cities}
    Outage:
      summary: The same with Paris down
      value: {centers: [Berlin, Paris, Barcelona, Milan], failed: [Paris], l: 2, points: *cities}
    GivenLists:
      summary: Your own lists of centers, against the capacities
      description: Market and Harbour both fall back on Mill Lane, which cannot hold them beside Campus.
      value:
        centers: [Old Town, Mill Lane, Ring Road]
        l: 2
        capacity: capacity
        assignments: [[0, 2], [0, 2], [3, 2], [3, 0], [3, 0]]
        points: *districts
        sites: *depots
    ExpectedTravel:
      summary: Short everyday trips, with a backup
      description: Each depot is down 5% of the time. The cost is the expected travel, so the depots spread out.
      value: {k: 4, l: 2, failureProbability: 0.05, points: *cities}
    RankWeights:
      summary: The first trip weighs three times the backup
      value: {k: 4, l: 2, rankWeights: [3, 1], points: *cities}
    Cover:
      summary: The most people with two centers within 900 km
      value: {k: 4, l: 2, coverRadius: 900000, points: *cities}
    CoverShare:
      summary: The fewest centers that have 80% of the people within 600 km
      value: {coverShare: 0.8, l: 1, coverRadius: 600000, points: *cities}
    MaxDistance:
      summary: The best average with nobody farther than 900 km
      value: {k: 3, l: 1, maxDistance: 900000, points: *cities}
    OpeningCosts:
      summary: As many depots as pay for themselves
      value: {l: 2, openingCost: openingCost, points: *districts, sites: *depots}
    Budget:
      summary: The best depots that a budget buys
      value: {l: 2, budget: 200, openingCost: openingCost, points: *districts, sites: *depots}
    Capacities:
      summary: Capacities that hold whichever depot is down
      value: {k: 3, l: 2, capacity: capacity, points: *districts, sites: *depots}
    FewMoves:
      summary: Improve today's network by one move
      value: {k: 4, l: 2, start: [Stockholm, Warsaw, Madrid, Rome], maxMoves: 1, points: *cities}
    Report:
      summary: Stop within 1% of the optimum, and tell what each failure costs
      value: {k: 4, l: 2, targetGap: 0.01, failureReport: true, points: *cities}
    OneWay:
      summary: One-way streets
      value:
        k: 2
        l: 1
        directed: true
        edges: [[Harbour, Market, 4], [Market, Station, 3], [Station, Campus, 5], [Campus, Harbour, 9], [Station, Market, 6]]
    Names:
      summary: Labels that repeat, and a row to skip
      value:
        k: 2
        l: 1
        badRows: skip
        points:
          - {id: OR-1, label: Portland, lat: 45.52, lon: -122.68}
          - {id: ME-1, label: Portland, lat: 43.66, lon: -70.26}
          - {id: WA-1, label: Seattle, lat: 47.61, lon: -122.33}
          - {id: XX-1, label: Half a position, lat: 40.0}
  # These have no names. When the type changes, Swagger UI looks for the name that was chosen under
  # the type before, and shows no example if that is missing.
  requestBodies:
    Ftc: &placement
      content:
        text/csv:
          example: |
            # options: {"k": 3, "l": 2}
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        application/geo+json:
          example: {<<: *layer, options: {k: 3, l: 2}}
    Ftm: *placement
    FtcCurve: &curve
      content:
        text/csv:
          example: |
            # options: {"k": {"from": 2, "to": 4}, "l": 2}
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        application/geo+json:
          example: {<<: *layer, options: {k: {from: 2, to: 4}, l: 2}}
    FtmCurve: *curve
    Evaluate:
      content:
        text/csv:
          example: |
            # options: {"centers": ["Paris", "Berlin", "Rome"], "l": 2}
            id,lat,lon,weight
            Paris,48.86,2.35,2100000
            Berlin,52.52,13.40,3700000
            Rome,41.90,12.50,2750000
            Vienna,48.21,16.37,2000000
            Milan,45.46,9.19,1370000
        application/geo+json:
          example: {<<: *layer, options: {centers: [Paris, Berlin, Rome], l: 2}}
