// Today's network beside the proposal.
import { byId, element, facts, hint } from "../dom.js";
import { list, rankName } from "../format.js";

/**
 * @param {import("../study.js").Study} study
 * @param {import("../study.js").Placement | undefined} today
 */
export function showToday(study, today) {
  const { best, result, question, formatCost, formatTrip } = study;
  const { sites } = study.places;
  if (!today) {
    const tooFew = question.fields.start && !study.hasToday;
    byId("today").replaceChildren(
      tooFew
        ? hint(`To compare with today, mark at least ${question.fields.l} sites as open.`)
        : "",
    );
    return;
  }
  const row = (name, figure) => [name, figure(today), figure(best)];
  const names = (/** @type {string[]} */ ids) =>
    list(ids.map((id) => sites.names[sites.indexOf.get(id)])) || "None";
  const rows = [
    row("Result", ({ cost }) => formatCost(cost)),
    row("Centers", ({ centers }) => String(centers.length)),
    ...best.trips.flatMap((_, rank) => [
      row(`${rankName(rank)}, average`, ({ trips }) => formatTrip(trips[rank]?.mean)),
      row(`${rankName(rank)}, worst`, ({ trips }) => formatTrip(trips[rank]?.max)),
    ]),
  ];
  byId("today").replaceChildren(
    element("h2", {}, "Against today"),
    facts(rows, "", ["Today", "Proposal"]),
    facts([
      ["Opens", names(result.opened)],
      ["Closes", names(result.closed)],
    ]),
    today.overloaded?.length
      ? hint(
          `With each place at its nearest centers, today’s network overloads ${names(today.overloaded)}.`,
        )
      : "",
  );
}
