// Hands over the result as a file, and the question as a command.
import { byId, element } from "../dom.js";
import { hasApiKey } from "../service/client.js";
import { toCurl } from "../service/question.js";

/** @typedef {import("../service/question.js").Question} Question */

/** The browser reads the file from its address some time after the click. */
const KEEP_ADDRESS_MILLISECONDS = 60_000;

/**
 * @param {import("../service/job.js").Job} job
 * @param {Question} question
 * @param {"csv" | "geojson" | "json"} format
 */
export async function download(job, { file, objective, fields }, format) {
  const href = URL.createObjectURL(await (await job.result(format)).blob());
  const name = `${file.name.replace(/\.\w+$/, "")}-${objective}-k${fields.k}-l${fields.l}.${format}`;
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MILLISECONDS);
}

/** @param {Question} question */
export async function copyCurl(question) {
  const command = toCurl(question, hasApiKey());
  byId("curl").textContent = command;
  byId("curl").hidden = false;
  try {
    await navigator.clipboard.writeText(command);
    byId("copied").textContent = "Copied. Run it in the file’s folder.";
  } catch {
    // Browsers offer the clipboard only over HTTPS and on localhost.
    getSelection()?.selectAllChildren(byId("curl"));
    byId("copied").textContent = "Copy the selected command, and run it in the file’s folder.";
  }
  byId("curl").scrollIntoView({ block: "nearest" });
}

export function hideCurl() {
  byId("curl").hidden = true;
  byId("copied").textContent = "";
}
