/** Makes a user's text, such as a formula, safe to put in a file of another language. */

/** Puts a mark such as # or % before each line. */
export function commented(text: string, mark: string): string {
  return text.replace(/^.*/gm, (line) => `${mark} ${line}`.trimEnd());
}

/** A quoted string for Graphviz. */
export const dotString = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** XML cannot hold most control characters, U+FFFE or U+FFFF in any form, so they become U+FFFD. */
export function xmlText(text: string): string {
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}
