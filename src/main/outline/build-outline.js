// Writes the map page's outline from Natural Earth's 1:50m countries (public domain), as packed
// by world-atlas. A line is [lon, lat, Δlon, Δlat, …] in whole steps of 1 / STEPS_PER_DEGREE.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { feature, mesh } from "topojson-client";

const STEPS_PER_DEGREE = 100;
const TARGET = new URL("../resources/static/assets/map/outline.json", import.meta.url);

/** The atlas is spherical. On a flat map a line must run on past ±180°, and not jump back. */
function unwrap(line) {
  let previous = line[0][0];
  const flat = line.map(([lon, lat]) => {
    previous = lon + 360 * Math.round((previous - lon) / 360);
    return [previous, lat];
  });
  const mean = flat.reduce((sum, [lon]) => sum + lon, 0) / flat.length;
  return flat.map(([lon, lat]) => [lon - 360 * Math.round(mean / 360), lat]);
}

/** Antarctica's coast circles the pole, so it ends 360° from its start. */
function closeOverPole(ring) {
  const [first, last] = [ring[0][0], ring.at(-1)[0]];
  return Math.abs(first - last) < 180 ? ring : [...ring, [last, -90], [first, -90]];
}

function encode(line) {
  const steps = [];
  let [x, y] = [0, 0];
  for (const position of line) {
    const [nextX, nextY] = position.map((degrees) => Math.round(degrees * STEPS_PER_DEGREE));
    if (steps.length === 0 || nextX !== x || nextY !== y) steps.push(nextX - x, nextY - y);
    [x, y] = [nextX, nextY];
  }
  return steps;
}

const atlas = createRequire(import.meta.url)("world-atlas/countries-50m.json");
const rings = feature(atlas, atlas.objects.land).features[0].geometry.coordinates.flat();
const borders = mesh(atlas, atlas.objects.countries, (a, b) => a !== b).coordinates;
const outline = {
  source: "Natural Earth 1:50m (public domain), from world-atlas 2.0.2",
  stepsPerDegree: STEPS_PER_DEGREE,
  // One ring only traces the pole itself, and holds no land.
  land: rings
    .filter((ring) => ring.some(([, lat]) => lat > -89))
    .map((ring) => encode(closeOverPole(unwrap(ring)))),
  borders: borders.map((line) => encode(unwrap(line))),
};
writeFileSync(TARGET, `${JSON.stringify(outline)}\n`);
