// Runs one job at a time, and shows its progress.
import { byId } from "./dom.js";
import { hideError } from "./panels/error.js";
import { ProgressPanel } from "./panels/progress.js";

/** @typedef {import("./service/job.js").Job} Job */

/** @type {Job | undefined} */
let running;
/** @type {ProgressPanel | undefined} */
let progress;

/**
 * Runs a job in place of the running one, fetches its result, and erases it from the service.
 *
 * @param {Job} job
 * @param {("json" | "geojson" | "csv")[]} formats
 * @param {boolean} closesIn whether its cost and bound approach one value
 * @returns {Promise<{result: any, downloads: Record<string, Blob>}>} `result` is the first format, parsed
 */
export async function run(job, formats, closesIn) {
  cancel();
  const panel = (progress = new ProgressPanel(closesIn));
  setRunning(job);
  try {
    await job.follow((update) => panel.update(update));
    const downloads = {};
    for (const format of formats) downloads[format] = await (await job.result(format)).blob();
    const result = JSON.parse(await downloads[formats[0]].text());
    if (job.erased) throw new Error("Erased while its result was read.");
    panel.finish(result);
    return { result, downloads };
  } catch (error) {
    if (job.erased) throw new DOMException("Another job took its place.", "AbortError");
    panel.close();
    throw error;
  } finally {
    job.erase();
    if (running === job) setRunning(undefined);
  }
}

/** Ends the search, and keeps its best placement. */
export async function stop() {
  await running?.stop();
}

export function cancel() {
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
