/**
 * A lazy Z algorithm. The i-th call of the returned function gives the length of the common prefix of `text` and
 * `text.slice(i)`, up to `most`.
 */
export function prefixMatcher(text: string, most: number): () => number {
  const matches = [0];
  let from = 0;
  let to = 0;
  return () => {
    const i = matches.length;
    let length = i < to ? Math.min(to - i, matches[i - from]) : 0;
    while (length < most && text[length] === text[i + length]) length++;
    if (i + length > to) [from, to] = [i, i + length];
    matches.push(length);
    return length;
  };
}
