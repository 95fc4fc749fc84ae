// The data of the question. Each change is read by the service, and what it understood is shown.
import { columnNames } from "../data/column-names.js";
import { addFiles } from "../data/file-roles.js";
import { Places } from "../data/places.js";
import { byId, element } from "../dom.js";
import { count } from "../format.js";
import { call, ServiceError } from "../service/client.js";
import { field, filled, form, showUseful } from "./fields.js";
import { showFiles } from "./file-list.js";
import { forgetPlaces, offerUnits } from "./form.js";
import { inFormWords } from "./wording.js";

/** @typedef {import("../data/file-roles.js").Upload} Upload */

const PEOPLE = /^(pop(ulation)?[ _]?\d*|people|inhabitants|residents|einwohner)$/i;
const controls = [...form.querySelectorAll("[data-reading] [name]"), field("map")];
const columnSelects = controls.filter(({ name }) => name.endsWith("Column"));

export class DataPanel {
  /** @type {Upload[]} */
  uploads = [];
  /** Whether the data is the page's example, which the user's first file replaces. */
  isExample = false;
  /** @type {Promise<Places> | undefined} */
  #places;
  #reading = new AbortController();
  #mayGuessWeight = false;
  #handlers;

  /** @param {{onPlaces: (places?: Places) => void, onError: (error: unknown) => void}} handlers */
  constructor(handlers) {
    this.#handlers = handlers;
    for (const control of controls) control.addEventListener("change", () => this.#read());
    byId("api-key").addEventListener("change", () => this.offerMaps());
  }

  /** The places as last read. A reading that failed is tried again. */
  places() {
    return this.#places ?? this.#read();
  }

  /**
   * @param {File[]} files
   * @param {boolean} [isExample]
   */
  async add(files, isExample = false) {
    // Copies, so that the what-ifs still concern the solved data after a file is saved again.
    const copies = await Promise.all(
      files.map(async (file) => new File([await file.arrayBuffer()], file.name)),
    );
    const earlier = this.isExample ? [] : this.uploads;
    const uploads = await addFiles(earlier, copies);
    const pointsName = (/** @type {Upload[]} */ list) =>
      list.find(({ role }) => role === "points")?.file.name;
    if (earlier.length === 0 || pointsName(uploads) !== pointsName(earlier)) {
      for (const control of controls) if (control.name !== "map") control.value = "";
      if (this.uploads.length > 0) forgetPlaces();
      this.#mayGuessWeight = true;
    }
    this.isExample = isExample;
    this.#use(uploads);
  }

  /**
   * @param {Upload[]} uploads
   * @param {Places} places as they were read before a reload
   */
  async restore(uploads, places) {
    this.uploads = uploads;
    this.#places = Promise.resolve(places);
    this.#gather();
    await this.#offerColumns(places);
    this.#show(places);
  }

  /** Lists the operator's road maps. Without a key there may be none to list yet. */
  async offerMaps() {
    const { maps } = await call("maps").then(
      (response) => response.json(),
      () => ({ maps: [] }),
    );
    const select = field("map");
    for (const { name, status } of maps) {
      if ([...select.options].some(({ value }) => value === name)) continue;
      select.add(new Option(status === "ready" ? name : `${name} (${status})`, name));
    }
    byId("maps").hidden = select.options.length === 1;
  }

  /** @param {Upload[]} uploads */
  #use(uploads) {
    this.uploads = uploads;
    this.#read();
  }

  #read() {
    this.#reading.abort();
    const { signal } = (this.#reading = new AbortController());
    this.#show(undefined);
    byId("understood").textContent = "Reading…";
    this.#places = this.#ask(signal);
    this.#places.catch((error) => {
      if (signal.aborted) return;
      this.#places = undefined;
      byId("understood").textContent = "";
      if (/Column\b/.test(error.message)) byId("columns").open = true;
      this.#handlers.onError(error);
    });
    return this.#places;
  }

  /** @param {AbortSignal} signal */
  async #ask(signal) {
    if (!this.uploads.some(({ role }) => role && role !== "roads")) {
      this.#gather();
      throw new ServiceError({ detail: "Add a file of the places to serve." });
    }
    let places;
    try {
      places = await Places.read(this.#gather(), signal);
    } finally {
      if (!signal.aborted) await this.#offerColumns(places);
    }
    signal.throwIfAborted();
    const people = places.check.availableColumns.points?.find((name) => PEOPLE.test(name));
    const guess = this.#mayGuessWeight && people && !places.check.columns.points?.weight;
    this.#mayGuessWeight = false;
    if (guess) {
      field("weightColumn").value = people;
      return this.#ask(signal);
    }
    this.#show(places);
    return places;
  }

  /** @returns {Places["data"]} */
  #gather() {
    const files = Object.fromEntries(
      this.uploads.filter(({ role }) => role).map(({ role, file }) => [role, file]),
    );
    showUseful("file", [...Object.keys(files), ...(field("map").value ? ["roads"] : [])]);
    const reading = filled(controls.map(({ name }) => name));
    if (reading.avoid) reading.avoid = [reading.avoid];
    if (reading.directed) reading.directed = reading.directed === "true";
    return { files, reading };
  }

  /** @param {Places | undefined} places none if the service refused the files */
  async #offerColumns(places) {
    /** @type {Record<string, string[]>} */
    const names = {};
    for (const { role, file } of this.uploads) {
      names[role] =
        places?.check.availableColumns[role] ??
        (await columnNames(file, filled(["charset", "delimiter"])));
    }
    for (const select of columnSelects) {
      const chosen = select.value;
      const offered = select
        .closest("label")
        .dataset.file.split(" ")
        .flatMap((role) => names[role] ?? []);
      const options = [...new Set([...offered, chosen])]
        .filter(Boolean)
        .map((name) => new Option(name, name));
      select.replaceChildren(new Option("Automatic", ""), ...options);
      select.value = chosen;
    }
    const suggest = (list = []) => list.map((name) => new Option(name));
    byId("point-columns").replaceChildren(...suggest(names.points));
    byId("site-columns").replaceChildren(...suggest(names.sites ?? names.points));
  }

  /** @param {Places | undefined} places */
  #show(places) {
    showFiles(this.uploads, places, (uploads) => this.#use(uploads));
    const notes = (places?.check.warnings ?? []).map(({ detail }) =>
      element("p", {}, inFormWords(detail)),
    );
    const summary = element("summary", {}, `${count(notes.length, "note")} on the data`);
    byId("reading-notes").replaceChildren(
      notes.length > 0 ? element("details", { open: true }, summary, ...notes) : "",
    );
    if (places) {
      const { files, reading } = places.data;
      const ways =
        files.roads || reading.map
          ? "follow the roads"
          : files.matrix
            ? "come from the matrix"
            : files.edges
              ? "follow the edges"
              : "are straight lines";
      const sites = places.check.sitesArePoints
        ? "Any place can be a center"
        : `${count(places.check.siteCount, "site")} can be centers`;
      byId("understood").textContent = `${sites}. Trips ${ways}.`;
      offerUnits(places.unit);
    }
    this.#handlers.onPlaces(places);
  }
}
