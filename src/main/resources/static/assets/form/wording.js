// Rewords messages that were written for callers of the API.
import { form } from "./fields.js";

/**
 * Drops the pointer, and calls each parameter by its name in the form.
 *
 * @param {string} message
 */
export function inFormWords(message) {
  return message
    .replace(/^\/\S*: /, "")
    .replace(/ [^.]* in 'errors'\.$/, "")
    .replace(/use \/ftm with .*$/, "choose “Keep everyday travel short”.")
    .replace(" on /ftc,", " of this question,")
    .replace(/(?<!column )'([a-z]\w*)'|(?<!')\b([a-z]+[A-Z]\w+)/g, (mention, quoted, bare) => {
      const label = form
        .querySelector(`label:has([name=${quoted ?? bare}])`)
        ?.firstChild?.textContent?.trim();
      return label ? `“${label}”` : mention;
    });
}
