// One job of the service, from submission to erasure.
import { call, ServiceError } from "./client.js";
import { readEvents } from "./events.js";

/** @typedef {{phase: string, cost: number | null, lowerBound: number | null}} Progress */

const RECONNECT_MILLISECONDS = 1000;

export const MEDIA_TYPES = {
  json: "application/json",
  geojson: "application/geo+json",
  csv: "text/csv",
};

export class Job {
  #erased = new AbortController();
  /** @type {Promise<string>} */
  #path;

  /**
   * Submits at once. The upload is never aborted: the job might be accepted all the same, and
   * without its id it could not be erased.
   *
   * @param {string} route such as "ftc" or "ftm/curve"
   * @param {FormData} body
   */
  constructor(route, body) {
    this.#path = call(`${route}/jobs`, { method: "POST", body })
      .then((response) => response.json())
      .then((job) => `jobs/${job.id}`);
  }

  get erased() {
    return this.#erased.signal.aborted;
  }

  /**
   * Resolves when the job has succeeded. A stream that breaks is opened again.
   *
   * @param {(progress: Progress) => void} onProgress
   */
  async follow(onProgress) {
    const { signal } = this.#erased;
    const path = await this.#path;
    for (;;) {
      const response = await call(`${path}/events`, { accept: "text/event-stream", signal });
      for await (const job of readEvents(response)) {
        signal.throwIfAborted();
        if (job.status === "failed") throw new ServiceError(job.error);
        if (job.status === "succeeded") return;
        if (job.progress) onProgress(job.progress);
      }
      await new Promise((resolve) => setTimeout(resolve, RECONNECT_MILLISECONDS));
    }
  }

  /** @param {keyof typeof MEDIA_TYPES} format */
  async result(format) {
    return call(`${await this.#path}/result`, {
      accept: MEDIA_TYPES[format],
      signal: this.#erased.signal,
    });
  }

  /** Ends the search, and keeps its best placement. */
  async stop() {
    await call(`${await this.#path}/stop`, { method: "POST" });
  }

  /** Frees the worker and the stored file. If that fails, the job still expires by itself. */
  erase() {
    if (this.erased) return;
    this.#erased.abort();
    this.#path.then((path) => call(path, { method: "DELETE", keepalive: true })).catch(() => {});
  }
}
