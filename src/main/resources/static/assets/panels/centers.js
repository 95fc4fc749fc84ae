// Each center's load against its capacity, and the switch that fails it.
import { button, byId, element, linkButton } from "../dom.js";
import { amount } from "../format.js";
import { badge } from "../map/badge.js";
import { colourCenters } from "../map/symbols.js";

/** The service's allowance for rounding. */
const TOLERANCE = 1 + 1e-9;

/**
 * @param {import("../study.js").Study} study
 * @param {import("../study.js").Scene} scene
 * @param {{onToggle: (site: number) => void, onSite: (site: number) => void}} handlers
 */
export function showCenters(study, { placement, outage }, { onToggle, onSite }) {
  const { sites } = study.places;
  const loads = study.loads(outage?.after ?? placement);
  const colours = colourCenters(placement.centers, sites);
  const largest = [...loads.values()].reduce((a, b) => Math.max(a, b), 0);
  const focused = document.activeElement?.closest("#centers button")?.id;
  const list = document.createDocumentFragment();
  placement.centers.forEach(({ index, capacity, peakLoad }, rank) => {
    const down = outage?.failed.has(index);
    const load = loads.get(index) ?? 0;
    const over = capacity != null && Math.max(load, peakLoad) > capacity * TOLERANCE;
    const figures = [
      `Load ${amount(load)}`,
      ...(peakLoad == null ? [] : [`peak ${amount(peakLoad)}`]),
      ...(capacity == null ? [] : [`${over ? "over its" : "of"} ${amount(capacity)}`]),
    ];
    const full = capacity ?? Math.max(largest, peakLoad ?? 0);
    const toggle = button(down ? "Restore" : "Fail", () => onToggle(index));
    Object.assign(toggle, {
      id: `center-${index}`,
      ariaLabel: `${toggle.textContent} ${sites.names[index]}`,
    });
    const item = element(
      "li",
      {},
      down ? badge("failed") : badge("", String(rank + 1)),
      element(
        "div",
        {},
        linkButton(sites.names[index], () => onSite(index)),
        element("small", { className: over ? "over" : "" }, down ? "Failed" : figures.join(" · ")),
        element(
          "div",
          { className: "load" },
          bar("peak", down ? 0 : (peakLoad ?? 0), full),
          bar("now", load, full),
        ),
      ),
      toggle,
    );
    item.style.setProperty("--colour", colours.get(index));
    list.append(item);
  });
  byId("centers").replaceChildren(list);
  if (focused) byId(focused)?.focus();
}

/**
 * @param {string} className
 * @param {number} value
 * @param {number} full
 */
function bar(className, value, full) {
  const node = element("span", { className });
  node.style.width = `${Math.min(100, (100 * value) / (full || 1))}%`;
  return node;
}
