// Takes files, and lists each with its role and what the service made of it.
import { ROLES } from "../data/file-roles.js";
import { byId, element } from "../dom.js";
import { amount, count } from "../format.js";

/** @typedef {import("../data/file-roles.js").Upload} Upload */

/** @param {(files: File[]) => void} onFiles */
export function acceptFiles(onFiles) {
  byId("file").addEventListener("change", () => {
    const chosen = [...byId("file").files];
    // Otherwise the same file, mended and chosen again, would be no change.
    byId("file").value = "";
    if (chosen.length > 0) onFiles(chosen);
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
    onFiles([...event.dataTransfer.files]);
  });
}

/**
 * @param {Upload[]} uploads
 * @param {import("../data/places.js").Places | undefined} places none until they are read
 * @param {(uploads: Upload[]) => void} onChange
 */
export function showFiles(uploads, places, onChange) {
  const focused = document.activeElement?.closest("#files select")?.id;
  const items = uploads.map((upload, position) => {
    const { file, role } = upload;
    const select = element(
      "select",
      { id: `role-${position}`, ariaLabel: `What ${file.name} holds` },
      ...Object.entries({ ...ROLES, "": "Not used" }).map(
        ([value, name]) => new Option(name, value, false, value === role),
      ),
    );
    // A file that had the chosen role gets this one's.
    select.onchange = () =>
      onChange(
        uploads.map((other) => {
          if (other === upload) return { file, role: select.value };
          return other.role && other.role === select.value ? { ...other, role } : other;
        }),
      );
    const remove = () => onChange(uploads.filter((other) => other !== upload));
    return element(
      "li",
      { className: role || "unused" },
      element("strong", { title: file.name }, file.name),
      select,
      element("button", { type: "button", ariaLabel: `Remove ${file.name}`, onclick: remove }, "×"),
      element(
        "small",
        {},
        role
          ? places
            ? describe(role, places)
            : ""
          : "Not used. Say what it holds, or remove it.",
      ),
    );
  });
  byId("files").replaceChildren(...items);
  if (focused) byId(focused)?.focus();
}

/**
 * @param {string} role
 * @param {import("../data/places.js").Places} places
 */
function describe(role, { check, points }) {
  const total = points.weights.reduce((sum, weight) => sum + weight, 0);
  const content = {
    points:
      count(check.pointCount, "place") +
      (total === check.pointCount ? "" : ` of weight ${amount(total)}`),
    sites: count(check.siteCount, "site"),
    matrix: `Trips between ${count(check.pointCount, "place")} and ${count(check.siteCount, "site")}`,
    edges: "A network, crossed by shortest paths",
    roads: "Roads, on which trips are measured",
  }[role];
  const columns = Object.entries(check.columns[role] ?? {}).map(([part, column]) =>
    part === column ? part : `${part}: ${column}`,
  );
  return [content, ...columns].join(" · ");
}
