// Calls the service with the API key, and turns each failure into plain words.

/** A failure whose message is fit to show. */
export class ServiceError extends Error {
  /**
   * @param {{status?: number, detail?: string, errors?: {detail: string}[]}} problem
   * @param {string | null} [retryAfter] seconds
   */
  constructor(problem, retryAfter) {
    const wait = retryAfter ? ` Try again in ${retryAfter} s.` : "";
    super((problem.detail ?? `The service could not answer (status ${problem.status}).`) + wait);
    this.status = problem.status;
    this.faults = (problem.errors ?? [])
      .map((fault) => fault.detail)
      .filter((detail) => !this.message.includes(detail));
  }
}

let apiKey = "";

/** @param {string} key held in memory only */
export function useApiKey(key) {
  apiKey = key.trim();
}

export const hasApiKey = () => apiKey !== "";

function keyRefused() {
  const detail = hasApiKey()
    ? "The service did not accept this API key. Check it, and solve again."
    : "This service needs an API key. Enter yours, and solve again.";
  return new ServiceError({ status: 401, detail });
}

/**
 * @param {string} path relative to the page, so that a proxy may add a prefix
 * @param {RequestInit & {accept?: string}} [options]
 * @returns {Promise<Response>} a successful response
 */
export async function call(path, { accept = "application/json", ...options } = {}) {
  // fetch would refuse such a header, with an error that looks like a network failure.
  if (/[^ -~]/.test(apiKey)) throw keyRefused();
  const headers = { Accept: accept, ...(hasApiKey() && { Authorization: `Bearer ${apiKey}` }) };
  const response = await fetch(path, { ...options, headers }).catch(() => {
    options.signal?.throwIfAborted();
    throw new ServiceError({
      detail: "The service cannot be reached. Check that it is running, and try again.",
    });
  });
  if (response.ok) return response;
  if (response.status === 401) throw keyRefused();
  const problem = await response.json().catch(() => ({}));
  throw new ServiceError(
    { ...problem, status: response.status },
    response.headers.get("Retry-After"),
  );
}
