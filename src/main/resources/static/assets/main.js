// Wires the page together.
import { Places } from "./data/places.js";
import { byId } from "./dom.js";
import { Explorer } from "./explorer.js";
import { DataPanel } from "./form/data-panel.js";
import { field, formValues, restoreValues } from "./form/fields.js";
import { acceptFiles } from "./form/file-list.js";
import { offerUnits, readQuestion, shownUnit, wireForm } from "./form/form.js";
import { SITE_LISTS, toggleListed } from "./form/site-lists.js";
import { MapView } from "./map/map-view.js";
import { curveRange } from "./panels/curve.js";
import { showError } from "./panels/error.js";
import { copyCurl, download, downloadCenters } from "./panels/export.js";
import { siteMenu } from "./panels/site-menu.js";
import { cancel, run, stop } from "./runner.js";
import { call } from "./service/client.js";
import { Job } from "./service/job.js";
import { toBody } from "./service/question.js";
import { recall, remember } from "./session.js";
import { Study } from "./study.js";

const EXAMPLE = "europe-cities.csv";

/** @type {import("./map/world.js").PageConfig} */
let config = {};
/** @type {MapView | undefined} */
let map;
/** @type {Explorer | undefined} */
let explorer;
/** @type {Record<string, Blob>} the proposal in each format */
let files = {};

const data = new DataPanel({ onPlaces: showPlaces, onError: showError });

/** @param {string} text empty for none */
function showMapNote(text) {
  Object.assign(byId("map-note"), { textContent: text, hidden: !text });
}

/** @param {Places} [places] none while they are being read */
function showPlaces(places) {
  cancel();
  explorer?.close();
  map?.remove();
  explorer = map = undefined;
  if (places?.points.located && places.sites.located) {
    map = new MapView(places, config, {
      menu: (site) => menuOf(places, site),
      onPoint: (point) => explorer?.choose(point),
      onError: showError,
    });
  }
  showMapNote(
    places
      ? map
        ? "Press Solve."
        : "These places or sites have no coordinates that a map can show."
      : "",
  );
}

/**
 * @param {Places} places
 * @param {number} site
 */
function menuOf({ sites }, site) {
  return siteMenu(sites, site, explorer?.scene, {
    onFail: () => explorer?.toggle(site),
    onList: (list) => {
      toggleListed(sites, list, site);
      map?.show(explorer?.scene);
      if (explorer) byId("question").requestSubmit();
    },
  });
}

/**
 * @param {Study} study
 * @param {Record<string, Blob>} downloads
 */
function explore(study, downloads) {
  files = downloads;
  explorer?.close();
  explorer = new Explorer(study, map, {
    siteMenu: (site) => menuOf(study.places, site),
    onLeaveOut: (outliers) => {
      field("outliers").value = outliers;
      byId("more").open = true;
      byId("question").requestSubmit();
    },
  });
  if (map) showMapNote("");
}

async function solve() {
  const places = await data.places();
  const question = readQuestion(places);
  const asked = { question, values: formValues(), unit: shownUnit().name };
  const job = new Job(question.objective, toBody(question, question.fields));
  const { result, downloads } = await run(job, ["geojson", "json", "csv"], true);
  const { uploads, isExample } = data;
  await remember({ ...asked, uploads, isExample, check: places.check, downloads });
  if (places !== (await data.places())) return;
  explore(new Study(question, places, result, shownUnit), downloads);
  byId("stage").scrollIntoView({ block: "nearest" });
}

/** @param {Explorer} shown */
async function plotCurve(shown) {
  const { question } = shown.study;
  const body = toBody(question, { ...question.fields, k: curveRange(shown.study) });
  const { result } = await run(new Job(`${question.objective}/curve`, body), ["json"], false);
  shown.study.curve = result.curve;
  if (shown !== explorer) return;
  shown.show();
  byId("curve").scrollIntoView({ block: "nearest" });
}

/** @param {any} saved what `solve` remembered */
async function resume({ question, values, unit, uploads, isExample, check, downloads }) {
  const places = new Places({ files: question.files, reading: question.reading }, check);
  restoreValues(values);
  data.isExample = isExample;
  await data.restore(uploads, places);
  offerUnits(places.unit, unit);
  explore(
    new Study(question, places, JSON.parse(await downloads.geojson.text()), shownUnit),
    downloads,
  );
}

/** @returns {Promise<boolean>} whether a result of before a reload is shown, in place of the example */
async function start() {
  config = await (await call("page-config.json")).json();
  data.offerMaps();
  const saved = await recall();
  if (saved) {
    await resume(saved);
    return true;
  }
  const example = await (await call(`assets/examples/${EXAMPLE}`, { accept: "*/*" })).blob();
  await data.add([new File([example], EXAMPLE)], true);
  return false;
}

// The user's actions wait for the start and for each other's files, so that none overtakes another.
let ready = start().then((resumed) => {
  if (!resumed) solve().catch(showError);
}, showError);
acceptFiles((chosen) => (ready = ready.then(() => data.add(chosen)).catch(showError)));
wireForm({ onSolve: () => ready.then(solve).catch(showError), onUnit: () => explorer?.show() });
for (const list of SITE_LISTS) field(list).onchange = () => map?.show(explorer?.scene);
byId("stop").onclick = () => stop().catch(showError);
byId("view").onchange = () => explorer?.showView(byId("view").value);
byId("layers").onchange = () => map?.repaint();
byId("plot-curve").onclick = () => explorer && plotCurve(explorer).catch(showError);
byId("copy-curl").onclick = () => explorer && copyCurl(explorer.study.question);
byId("download-centers").onclick = () =>
  explorer && downloadCenters(explorer.study, explorer.scene.placement);
byId("find").onsubmit = (/** @type {Event} */ event) => {
  event.preventDefault();
  explorer?.find(byId("find-id").value);
};
for (const button of byId("answer").querySelectorAll("[data-download]")) {
  const format = button.dataset.download;
  button.onclick = () => explorer && download(explorer.study, files[format], format);
}
addEventListener("pagehide", ({ persisted }) => persisted || cancel());
