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
        points:
          - {id: Harbour, x: 0, "y": 1, weight: 12}
          - {id: Market, x: 2, "y": 3, weight: 30}
          - {id: Campus, x: 5, "y": -2, weight: 18}
          - {id: Heights, x: 8, "y": 4, weight: 9}
          - {id: Meadows, x: 9, "y": -3, weight: 14}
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
    Table:
      summary: A table of cities (fill in the parameters above)
      description: &fillIn >-
        Set `l` to 2, and `k` to 3. For a curve set `from` to 2 and `to` to 4, and for `/evaluate` set
        `centers` to Paris, Berlin and Rome.
      value: |
        id,lat,lon,weight
        Paris,48.86,2.35,2100000
        Berlin,52.52,13.40,3700000
        Rome,41.90,12.50,2750000
        Vienna,48.21,16.37,2000000
        Milan,45.46,9.19,1370000
    Layer:
      summary: A layer of cities (fill in the parameters above)
      description: *fillIn
      value: *layer
