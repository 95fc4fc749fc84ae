// Wires the page together, and runs one job at a time.
import { byId } from "./dom.js";
import { Explorer } from "./explorer.js";
import { curveRange, showCurve } from "./panels/curve.js";
import { hideError, showError } from "./panels/error.js";
import { copyCurl, download } from "./panels/export.js";
import { readQuestion, showColumnsUsed, useFile, wireForm } from "./panels/form.js";
import { ProgressPanel } from "./panels/progress.js";
import { call } from "./service/client.js";
import { Job } from "./service/job.js";
import { toBody } from "./service/question.js";
import { Study } from "./study.js";

const EXAMPLE = "europe-cities.csv";

/** @type {import("./map/world.js").PageConfig} */
let config = {};
/** @type {Explorer | undefined} */
let explorer;
/** @type {Job | undefined} */
let running;
/** @type {ProgressPanel | undefined} */
let progress;

/**
 * Runs a job in place of the running one, and shows its progress.
 *
 * @param {Job} job
 * @param {"json" | "geojson"} format
 * @param {boolean} closesIn whether its cost and bound approach one value
 * @returns {Promise<any>} its result
 */
async function run(job, format, closesIn) {
  cancel();
  const panel = (progress = new ProgressPanel(closesIn));
  setRunning(job);
  try {
    await job.follow((update) => panel.update(update));
    const result = await (await job.result(format)).json();
    panel.finish(result);
    return result;
  } catch (error) {
    if (job.erased) throw new DOMException("Another job took its place.", "AbortError");
    cancel();
    throw error;
  } finally {
    if (running === job) setRunning(undefined);
  }
}

function cancel() {
  running?.erase();
  setRunning(undefined);
  progress?.close();
  hideError();
}

/** @param {Job | undefined} job */
function setRunning(job) {
  running = job;
  if (!job && document.activeElement === byId("stop")) byId("solve").focus();
  byId("stop").disabled = !job;
}

/** @param {string} text empty for none */
function showMapNote(text) {
  Object.assign(byId("map-note"), { textContent: text, hidden: !text });
}

async function solve() {
  const question = readQuestion();
  const job = new Job(question.objective, toBody(question, question.fields));
  const study = new Study(question, await run(job, "geojson", true));
  explorer?.close();
  explorer = new Explorer(study, job, config);
  showColumnsUsed(study.result.columns?.points ?? {});
  showMapNote(explorer.hasMap ? "" : "These places have no coordinates that a map can show.");
  byId("stage").scrollIntoView({ block: "nearest" });
}

/** @param {Study} study */
async function plotCurve(study) {
  const { objective, fields } = study.question;
  const job = new Job(
    `${objective}/curve`,
    toBody(study.question, { ...fields, k: curveRange(study) }),
  );
  const { curve } = await run(job, "json", false);
  job.erase();
  showCurve(study, curve);
  byId("curve").scrollIntoView({ block: "nearest" });
}

/** @param {File} file */
async function changeFile(file) {
  await useFile(file);
  cancel();
  explorer?.close();
  explorer = undefined;
  byId("columns").open = true;
  showMapNote("Check the columns, and press Solve.");
}

async function openExample() {
  const [settings, places] = await Promise.all([
    call("page-config.json").then((response) => response.json()),
    call(`assets/examples/${EXAMPLE}`, { accept: "*/*" }).then((response) => response.blob()),
  ]);
  config = settings;
  await useFile(new File([places], EXAMPLE));
}

// The user's actions wait for the example, so that it can never replace a file of their own.
const example = openExample();
const opened = example.catch(() => {});
example.then(solve).catch(showError);
wireForm({
  onFile: (file) => opened.then(() => changeFile(file)).catch(showError),
  onSolve: () => opened.then(solve).catch(showError),
  onError: showError,
});
byId("stop").onclick = () => running?.stop().catch(showError);
byId("show-baseline").onchange = () => explorer?.restore();
byId("plot-curve").onclick = () => explorer && plotCurve(explorer.study).catch(showError);
byId("copy-curl").onclick = () => explorer && copyCurl(explorer.study.question);
byId("find").onsubmit = (/** @type {Event} */ event) => {
  event.preventDefault();
  explorer?.find(byId("find-id").value);
};
for (const button of byId("answer").querySelectorAll("[data-download]")) {
  button.onclick = () =>
    explorer &&
    download(explorer.job, explorer.study.question, button.dataset.download).catch(showError);
}
addEventListener("pagehide", ({ persisted }) => {
  if (persisted) return;
  running?.erase();
  explorer?.job.erase();
});
