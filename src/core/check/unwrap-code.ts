/** Takes a sequence out of the source code or JSON in which it was written. */

/** A spreadsheet's #N/A or #REF! is a fault in the data, and no comment. */
const COMMENT_LINE = /^[ \t]*(#(?!define|N\/A|[A-Z/0]+[!?])|%|>|sep=).*$/;
const COMMENT_IN_LINE = /\/\/.*$|[ \t]#[ \t].*$|\/\*[^]{0,4096}?\*\//;
export const COMMENT = new RegExp(`${COMMENT_LINE.source}|${COMMENT_IN_LINE.source}`, 'gm');

/** Names are looked for only this far into a text. */
const LONGEST_OPENING = 512;
const LONGEST_JSON = 50_000_000;

const VALUE = /[[({"']|0[xb]|[01](?:[ ,]*[01]){3}|[a-z_][\w.]*\(/i;
/** `seq = `, `const uint64_t x[] = `, `"bits": ` or `#define X `, before a value. */
const NAME = new RegExp(
  `^(?:#define +\\w+ +|(?=.*\\p{L}.*[=:])[^=:\\r\\n]*[=:]\\s*(?=${VALUE.source}))`,
  'iu',
);
/** `np.array(` or `UINT64_C(`. */
const CALL = /^[a-z_][\w.]{2,}\((?=\s*[[("'\d])/i;

/** How many characters at the start name the value or wrap it. */
export function lengthOfName(text: string): number {
  const opening = text.slice(0, LONGEST_OPENING);
  const name = NAME.exec(opening)?.[0].length ?? 0;
  return name + (CALL.exec(opening.slice(name))?.[0].length ?? 0);
}

export function dropName(text: string): string {
  return text.slice(lengthOfName(text)).replace(/, *dtype=[\w.']+/, '');
}

/** The longest string or list in a JSON object, with its key. */
export function longestField(text: string): [key: string, value: string] | undefined {
  if (!/^\s*\{\s*"/.test(text.slice(0, LONGEST_OPENING)) || text.length > LONGEST_JSON)
    return undefined;
  try {
    return Object.entries(JSON.parse(text) as object)
      .filter(([, value]) => typeof value === 'string' || Array.isArray(value))
      .map(([key, value]): [string, string] => [key, JSON.stringify(value)])
      .sort(([, a], [, b]) => b.length - a.length)[0];
  } catch {
    return undefined;
  }
}
