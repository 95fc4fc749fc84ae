// Says what went wrong, beside the form that can mend it.
import { byId, element } from "../dom.js";
import { ServiceError } from "../service/client.js";
import { inFormWords } from "../form/wording.js";

const LISTED_FAULTS = 5;

/** @param {unknown} error an aborted request is none: a newer one has taken its place */
export function showError(error) {
  if (error instanceof DOMException && error.name === "AbortError") return;
  const box = byId("error");
  const known = error instanceof ServiceError;
  if (!known) console.error(error);
  box.replaceChildren(
    element(
      "p",
      {},
      known
        ? inFormWords(error.message)
        : `The page could not go on. Reload it, and try again. (${error})`,
    ),
  );
  if (known && error.faults.length > 0) {
    const faults = error.faults
      .slice(0, LISTED_FAULTS)
      .map((fault) => element("li", {}, inFormWords(fault)));
    box.append(element("ul", {}, ...faults));
  }
  box.hidden = false;
  if (known && error.status === 401) {
    byId("access").open = true;
    byId("api-key").focus();
  }
  box.scrollIntoView({ block: "nearest" });
}

export function hideError() {
  byId("error").hidden = true;
}
