/** Which runs of a text are its sequences: one, one in pieces, or several. */

import { doubtAboutList } from './list-faults.ts';
import { readingsOf } from './passage-readings.ts';
import { describeIgnored, lineFinder, passageOf, type Span } from './passage.ts';
import type { Account, Candidate, ReadingForm } from './reading.ts';
import { isKin, type Find } from './salience.ts';
import { tokensOf } from './tokens.ts';

/** Where a run may be cut into several sequences: at blank lines, brackets, lines or items. */
const CUTS = [/(?:\r?\n[ \t]*){2,}/g, /[\])}][\s,;]*[[({]/g, /[\r\n]+/g, /[\s,;|"'()[\]{}]+/g];

const isPowerOfTwo = (count: number): boolean => count >= 8 && Number.isInteger(Math.log2(count));

function* cut(text: string, spans: Span[], pattern: RegExp): Generator<Span> {
  for (const { start, end } of spans) {
    let from = start;
    for (const { 0: gap, index } of text.slice(start, end).matchAll(pattern)) {
      yield { start: from, end: start + index };
      from = start + index + gap.length;
    }
    yield { start: from, end };
  }
}

/** The finds that stand with the main one: of its size, or in its kind of place on other lines. */
function companyOf(main: Find, finds: Find[]): { peers: Find[]; lesser: Find[] } {
  const kin = finds.filter((find) => isKin(find, main));
  const isAlike = (find: Find): boolean =>
    find.setting === main.setting &&
    (isKin(find, main)
      ? find.isSolid && find.weight > 2
      : find.isMarked && main.isMarked && main.setting === '');
  const isPeer = (find: Find): boolean =>
    find === main ||
    isAlike(find) ||
    (isKin(find, main) && find.isSolid && find.weight > 2 && find.weight >= 0.75 * main.weight);
  return {
    peers: finds.filter(isPeer),
    lesser: kin.filter((find) => !isPeer(find) && find.weight >= 16),
  };
}

/** `text` has the length and the lines of `original`, with some parts blanked out. */
export function* runAccounts(
  text: string,
  original: string,
  finds: Find[],
  form?: ReadingForm,
): Generator<Account> {
  const linesOf = lineFinder(original);
  const main = finds.reduce((best, find) =>
    find.isSolid && (!best.isSolid || find.score > best.score) ? find : best,
  );
  const { peers, lesser } = companyOf(main, finds);
  const spansOf = new WeakMap<Candidate, Span[]>();
  const isOneLine = !/[\r\n]/.test(original.trim());

  function candidate(spans: (Span | Find)[], isIncidental = false): Candidate {
    const [first] = spans;
    const known = spans.length === 1 && 'kind' in first ? first : undefined;
    const made = {
      place: isOneLine ? '' : linesOf({ start: first.start, end: spans.at(-1)!.end }),
      readings: () => readingsOf(passageOf(text, spans, linesOf), form, known),
      isIncidental,
    };
    spansOf.set(made, spans);
    return made;
  }
  function* each(spans: Iterable<Span>): Generator<Candidate> {
    for (const span of spans) yield candidate([span]);
  }
  const remarks = (taken: Set<Candidate>): string[] =>
    describeIgnored(
      original,
      [...taken].flatMap((one) => spansOf.get(one)!),
    );

  // A list that words break into is in pieces that need not be alike.
  const doubt = finds
    .filter((find) => find.width === main.width && find.count > 1)
    .map((find) => doubtAboutList(text, find, linesOf))
    .find(Boolean);
  const kin = finds.filter((find) => isKin(find, main) && find.width === main.width);
  const lists = kin.filter((find) => find.count > 1);
  const between = kin.filter(
    ({ start }) =>
      doubt !== undefined || (start >= lists[0]?.start && start <= lists.at(-1)!.start),
  );
  if (main.width === 1 && between.length > 1)
    yield { standing: doubt ? 'plain' : 'guess', candidates: [candidate(between)], remarks, doubt };
  if (doubt) {
    yield { standing: 'guess', candidates: each(between), remarks };
    return;
  }

  // The last of several like lines may hold too little to be noticed by itself.
  const tail = finds.find((find) => find.start > peers.at(-1)!.start);
  const isWrapped = peers.every((peer) => isKin(peer, main) && peer.setting === main.setting);
  const pieces =
    tail && isKin(tail, main) && tail.setting === main.setting ? [...peers, tail] : peers;
  const isOne =
    isWrapped &&
    main.kind !== 'literal' &&
    main.kind !== 'digits' &&
    !peers.every(({ size }) => isPowerOfTwo(size));
  if (pieces.length > 1 && peers.every((peer) => isKin(peer, main)))
    yield { standing: isOne ? 'plain' : 'guess', candidates: [candidate(pieces)], remarks };

  // Code holds other constants too, so those in unlike places need not be sequences.
  const areConstants =
    !isWrapped && peers.every(({ kind, isMarked }) => kind === 'literal' || !isMarked);
  const all = [...peers, ...lesser].sort((a, b) => a.start - b.start);
  const optional = new Set(areConstants ? all : lesser);
  yield {
    standing: isOne && pieces.length > 1 ? 'possible' : 'plain',
    candidates: all.map((find) => candidate([find], optional.has(find) && all.length > 1)),
    remarks,
  };

  for (const pattern of CUTS) {
    const isCut = peers.some(({ start, end }) => text.slice(start, end).search(pattern) >= 0);
    if (isCut) yield { standing: 'possible', candidates: each(cut(text, peers, pattern)), remarks };
  }

  // A heading can look like the data under it.
  const [heading, second] = tokensOf(text.slice(main.start, main.end));
  const rest = second && { start: main.start + second.start, end: main.end };
  if (
    rest &&
    peers.length === 1 &&
    main.count > 4 &&
    ![...heading.value].every((symbol) => text.slice(rest.start, rest.end).includes(symbol))
  )
    yield { standing: 'guess', candidates: [candidate([rest])], remarks };
}
