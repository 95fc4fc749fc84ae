// What can be done with one site.
import { button, element } from "../dom.js";
import { listed } from "../form/site-lists.js";

/** For each list, the words that put a site on it and take it off. */
const WORDS = {
  required: ["Keep", "Don’t keep"],
  forbidden: ["Rule out", "Allow"],
  start: ["Open today", "Not open today"],
};

/**
 * @param {import("../data/places.js").PlaceList} sites
 * @param {number} site
 * @param {import("../study.js").Scene | undefined} scene
 * @param {{onFail: () => void, onList: (list: import("../form/site-lists.js").ListName) => void}} handlers
 */
export function siteMenu(sites, site, scene, { onFail, onList }) {
  const menu = element("div", { className: "actions" });
  if (scene?.placement.centers.some(({ index }) => index === site)) {
    menu.append(button(scene.outage?.failed.has(site) ? "Restore" : "Fail", onFail));
  }
  for (const [list, [add, remove]] of Object.entries(WORDS)) {
    menu.append(button(listed(sites, list).has(site) ? remove : add, () => onList(list)));
  }
  return menu;
}
