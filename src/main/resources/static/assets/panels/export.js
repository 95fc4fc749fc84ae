// Hands over the result as a file, and the question as a command.
import { byId, element } from "../dom.js";
import { hasApiKey } from "../service/client.js";
import { toCurl } from "../service/question.js";

/** @typedef {import("../service/question.js").Question} Question */

/** The browser reads the file from its address some time after the click. */
const KEEP_ADDRESS_MILLISECONDS = 60_000;

/** Where a spreadsheet could start to read a formula: at a cell's start, or at another delimiter. */
const FORMULA_START = /(^|[;\t\r\n])(?=[\s"\p{C}]*[=+\-@＝＋－＠])/gu;

/**
 * @param {import("../study.js").Study} study
 * @param {Blob} content
 * @param {string} extension
 * @param {string} [suffix]
 */
export function download(
  { question, result },
  content,
  extension,
  suffix = `k${result.k}-l${question.fields.l}`,
) {
  const { points, matrix, edges, sites } = question.files;
  const stem = (points ?? matrix ?? edges ?? sites).name.replace(/\.\w+$/, "");
  const href = URL.createObjectURL(content);
  element("a", { href, download: `${stem}-${question.objective}-${suffix}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MILLISECONDS);
}

/**
 * @param {import("../study.js").Study} study
 * @param {import("../study.js").Placement} placement
 */
export function downloadCenters(study, placement) {
  const { sites, geographic } = study.places;
  const loads = study.loads(placement);
  const rows = [
    ["id", "label", ...(geographic ? ["lon", "lat"] : ["x", "y"]), "load", "peakLoad", "capacity"],
    ...placement.centers.map(({ index, peakLoad, capacity }) => [
      sites.ids[index],
      sites.names[index],
      sites.x[index],
      sites.y[index],
      loads.get(index),
      peakLoad,
      capacity,
    ]),
  ];
  const lines = rows.map((row) => `${row.map(toCell).join(",")}\r\n`);
  // Without the byte-order mark, Excel would misread accents.
  download(study, new Blob(["\ufeff", ...lines], { type: "text/csv" }), "csv", "centers");
}

/** @param {string | number | null | undefined} value */
function toCell(value) {
  if (typeof value !== "string") return Number.isFinite(value) ? String(value) : "";
  const text = value.replace(FORMULA_START, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {Question} question */
export async function copyCurl(question) {
  const command = toCurl(question, hasApiKey());
  byId("curl").textContent = command;
  byId("curl").hidden = false;
  try {
    await navigator.clipboard.writeText(command);
    byId("copied").textContent = "Copied. Run it in the files’ folder.";
  } catch {
    // Browsers offer the clipboard only over HTTPS and on localhost.
    getSelection()?.selectAllChildren(byId("curl"));
    byId("copied").textContent = "Copy the selected command, and run it in the files’ folder.";
  }
  byId("curl").scrollIntoView({ block: "nearest" });
}

export function hideCurl() {
  byId("curl").hidden = true;
  byId("copied").textContent = "";
}
