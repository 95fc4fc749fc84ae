// The form: the file, its columns, and what to ask.
import { columnNames } from "../column-names.js";
import { byId } from "../dom.js";
import { count, nearest } from "../format.js";
import { useApiKey } from "../service/client.js";
import { isJson } from "../service/question.js";

/** @type {HTMLFormElement} */
const form = byId("question");
const columnSelects = [...form.querySelectorAll("select")].filter((select) =>
  select.name.endsWith("Column"),
);
const DIALECT = ["delimiter", "decimal", "charset"];
const NUMBERS = ["k", "l", "timeLimit", "outliers", "minSeparation"];

/** @type {File} */
let file;

/** @param {{onFile: (file: File) => void, onSolve: () => void, onError: (error: unknown) => void}} handlers */
export function wireForm({ onFile, onSolve, onError }) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    onSolve();
  });
  form.addEventListener("input", explain);
  // A field that is not valid cannot say so from inside a closed section.
  form.addEventListener(
    "invalid",
    ({ target }) => /** @type {Element} */ (target).closest("details")?.setAttribute("open", ""),
    true,
  );
  for (const name of DIALECT)
    form[name].addEventListener("change", () => offerColumns().catch(onError));
  byId("file").addEventListener("change", () => {
    const [chosen] = byId("file").files;
    // Otherwise the same file, mended and chosen again, would be no change.
    byId("file").value = "";
    if (chosen) onFile(chosen);
  });
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dragging");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    onFile(event.dataTransfer.files[0]);
  });
  explain();
}

/** @param {File} chosen */
export async function useFile(chosen) {
  // A copy, so that the what-ifs still concern the solved data after the file is saved again.
  file = new File([await chosen.arrayBuffer()], chosen.name);
  for (const name of DIALECT) form[name].value = "";
  for (const label of form.querySelectorAll("label")) {
    if (!("table" in label.dataset) || !label.control) continue;
    label.hidden = isJson(file);
    label.control.toggleAttribute("disabled", label.hidden);
  }
  for (const select of columnSelects) select.value = "";
  await offerColumns();
  byId("file-name").textContent = file.name;
}

/** @returns {import("../service/question.js").Question} */
export function readQuestion() {
  const numbers = Object.entries(filled(NUMBERS)).map(([name, value]) => [name, Number(value)]);
  return {
    file,
    objective: form.objective.value,
    reading: filled([...columnSelects.map((select) => select.name), ...DIALECT]),
    fields: Object.fromEntries(numbers),
  };
}

/** @param {Record<string, string>} used the columns that the service read, by role */
export function showColumnsUsed(used) {
  for (const select of columnSelects) {
    const column = select.value ? undefined : used[select.name.replace("Column", "")];
    select.options[0].text = column ? `Auto: ${column}` : "Automatic";
  }
}

/**
 * Rewords a message that was written for callers of the API: no pointers, and each parameter by its
 * name in the form.
 *
 * @param {string} message
 */
export function inFormWords(message) {
  return message
    .replace(/^\/\S*: /, "")
    .replace(/ [^.]* in 'errors'\.$/, "")
    .replace(/('?)\b([a-z]+[A-Z]\w+)\1/g, (mention, _, name) => {
      const label = form.querySelector(`label:has([name=${name}])`)?.firstChild?.textContent;
      return label ? `“${label.trim()}”` : mention;
    });
}

async function offerColumns() {
  const names = await columnNames(file, filled(DIALECT));
  for (const select of columnSelects) {
    const chosen = select.value;
    select.replaceChildren(
      new Option("Automatic", ""),
      ...names.map((name) => new Option(name, name)),
    );
    select.value = names.includes(chosen) ? chosen : "";
  }
}

/**
 * @param {string[]} names
 * @returns {Record<string, string>} those of the fields that are enabled and not blank
 */
function filled(names) {
  const data = new FormData(form);
  return Object.fromEntries(
    names.map((name) => [name, String(data.get(name) ?? "").trim()]).filter(([, value]) => value),
  );
}

function explain() {
  const l = Math.max(1, Math.floor(form.l.valueAsNumber) || 1);
  byId("l-hint").textContent =
    l === 1
      ? "A trip goes to the nearest center, with no backup."
      : `A trip goes to the ${nearest(l)} center, so it holds with any ${count(l - 1, "center")} down.`;
  form.outliers.disabled = form.objective.value !== "ftc";
  useApiKey(byId("api-key").value);
}
