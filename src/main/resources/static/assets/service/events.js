// Reads server-sent events from a fetch, since EventSource cannot send the API key.

/**
 * Yields each event's data, parsed as JSON, until the stream ends or breaks.
 *
 * @param {Response} response
 * @returns {AsyncGenerator<any>}
 */
export async function* readEvents(response) {
  if (!response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (;;) {
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (value === undefined) return;
    const events = (pending + value).split(/\r?\n\r?\n/);
    pending = events.pop() ?? "";
    for (const event of events) {
      const data = [...event.matchAll(/^data:([^\r\n]*)/gm)].map((line) => line[1]).join("\n");
      if (data) yield JSON.parse(data);
    }
  }
}
