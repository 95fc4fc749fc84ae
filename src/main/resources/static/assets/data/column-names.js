// Finds a file's column names, only to offer them. The service reads the file, and checks the choice.
import { isJson } from "../service/question.js";

const HEAD_BYTES = 1 << 18;
const HEAD_LINES = 30;
const DELIMITERS = [",", ";", "\t", "|"];

/**
 * @param {File} file
 * @param {{charset?: string, delimiter?: string}} dialect what the user has settled
 * @returns {Promise<string[]>} empty if they cannot be told
 */
export async function columnNames(file, { charset, delimiter }) {
  const text = decode(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()), charset);
  if (text.includes("\0")) return [];
  const names = isJson(file)
    ? propertyNames(text)
    : headerNames(text, delimiter === "space" ? [" "] : DELIMITERS);
  return [...new Set(names.filter(Boolean))];
}

/**
 * @param {Uint8Array} bytes
 * @param {string} [charset]
 */
function decode(bytes, charset) {
  const bigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const littleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const likely = bigEndian ? "utf-16be" : littleEndian ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(charset ?? likely, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/**
 * The keys of the features' properties. The head of a file is no whole JSON text, so this walks
 * its strings and brackets.
 *
 * @param {string} text
 */
function propertyNames(text) {
  const names = [];
  /** @type {string[]} the key under which each open bracket stands */
  const path = [];
  let key = "";
  for (const [token, string, colon] of text.matchAll(/("(?:[^"\\]|\\.)*")\s*(:)?|[{}[\]]/g)) {
    if (colon) {
      key = string;
      if (path.at(-1) === '"properties"' && path.at(-3) === '"features"') names.push(key);
    } else if (token === "{" || token === "[") {
      path.push(key);
    } else if (!string) {
      path.pop();
    }
  }
  try {
    return names.map((name) => JSON.parse(name));
  } catch {
    return [];
  }
}

/**
 * The first row that is as wide as most rows, under the delimiter that splits the most rows alike.
 *
 * @param {string} text
 * @param {string[]} delimiters
 */
function headerNames(text, delimiters) {
  const lines = text.split(/[\r\n]+/, HEAD_LINES).filter((line) => !/^"?sep=/i.test(line));
  let best = { alike: 0, header: /** @type {string[]} */ ([]) };
  for (const delimiter of delimiters) {
    const cell = new RegExp(`(?:^|[${delimiter}])(?: *"((?:[^"]|"")*)" *|([^${delimiter}]*))`, "g");
    const rows = lines
      .map((line) =>
        [...line.matchAll(cell)].map((match) =>
          (match[1]?.replaceAll('""', '"') ?? match[2]).trim(),
        ),
      )
      .filter((row) => row.filter(Boolean).length > 1);
    for (const header of rows) {
      const alike = rows.filter((row) => row.length === header.length).length;
      if (alike > best.alike) best = { alike, header };
    }
  }
  return best.header;
}
