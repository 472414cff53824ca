/** A family at each n, as the command and the library give it. */

import { countFamily, RANKED_MEASURES, type FamilyCount } from '../family/count.ts';
import { rangeOf } from '../family/range.ts';
import { MEASURES, type MeasureName } from '../measures/catalogue.ts';
import type { MissingRow } from '../registers/register.ts';
import { findRule } from '../rules/catalogue.ts';
import type { WrittenSpec } from '../sequence/spec.ts';
import type { Settings } from '../settings/settings.ts';
import { toCsv } from '../text/csv.ts';
import { InputError, orRefusal } from '../text/input-error.ts';
import { parseSurvey, type Orders } from './orders.ts';

/** A number while that is exact, and otherwise a string of digits. */
type Whole = number | string;

export interface FamilySurveyRow {
  n: number;
  members: Whole;
  deBruijn: number;
  distinct: number;
  /** The lowest value, and the first k that gives it. A set K is a string such as "1,3,6". A rule with no k has none. */
  best: Partial<Record<MeasureName, { value: number; k?: Whole }>>;
  /** Set if only some of the members were run. `deBruijn` and `distinct` are then lower bounds. */
  isSample?: true;
}

/** The count, or the reason why the register or the range does not exist at this n. */
export type FamilyOutcome = FamilyCount | MissingRow;

const asWhole = (value: bigint): Whole =>
  value <= Number.MAX_SAFE_INTEGER ? Number(value) : String(value);

/** Undefined for a family whose one member has no k. */
export function writeK({ settings, range }: FamilyCount, k: bigint): Whole | undefined {
  const { parameter } = findRule(settings.rule);
  if (parameter.form === 'none' || range.kind === 'unused') return undefined;
  return parameter.form === 'set' ? parameter.format(k, settings.n) : asWhole(k);
}

export function familyRow(outcome: FamilyOutcome): FamilySurveyRow | MissingRow {
  if ('missing' in outcome) return outcome;
  const { n, members, deBruijn, distinct, isSample } = outcome;
  const best: FamilySurveyRow['best'] = {};
  for (const name of RANKED_MEASURES) {
    const found = outcome.best[name];
    if (!found) continue;
    const k = writeK(outcome, found.k);
    best[name] = { value: found.value, ...(k !== undefined && { k }) };
  }
  return { n, members: asWhole(members), deBruijn, distinct, best, ...(isSample && { isSample }) };
}

type Column = [heading: string, cell: (count: FamilyCount) => Whole | undefined];

/** The columns after n, in the command's table and in the page's CSV. */
export const FAMILY_COLUMNS: Column[] = [
  ['members', ({ members }) => asWhole(members)],
  ['tried', ({ tried }) => tried],
  ['de_bruijn', ({ deBruijn }) => deBruijn],
  ['distinct', ({ distinct }) => distinct],
  ...RANKED_MEASURES.flatMap((name): Column[] => [
    [MEASURES[name].column, ({ best }) => best[name]?.value],
    [
      `${MEASURES[name].column}_k`,
      (count) => count.best[name] && writeK(count, count.best[name].k),
    ],
  ]),
  ['sample', ({ isSample }) => (isSample ? 'yes' : 'no')],
];

export const familySurveyCsv = (counts: FamilyCount[]): string =>
  toCsv([
    ['n', ...FAMILY_COLUMNS.map(([heading]) => heading)],
    ...counts.map((count) => [count.n, ...FAMILY_COLUMNS.map(([, cell]) => cell(count) ?? '')]),
  ]);

export function tryFamily(entry: Settings | MissingRow): FamilyOutcome {
  if ('missing' in entry) return entry;
  const count = orRefusal(() => countFamily(entry));
  return count instanceof InputError ? { n: entry.n, missing: count.message } : count;
}

/** If no member at any n can run, the fault is the formula's, and a table of zeros would hide it. */
export function refuseIfAllFaulty(outcomes: FamilyOutcome[]): void {
  const counts = outcomes.filter((outcome) => 'tried' in outcome);
  if (counts.every(({ faults, tried }) => faults === tried))
    throw new InputError(counts[0].firstFault!.message);
}

/** As `parseSurvey`. A formula or a range that can be read at none of the orders is refused. */
export function parseFamilySurvey(written: WrittenSpec, orders: Orders): (Settings | MissingRow)[] {
  const given = (['k', 'picks'] as const).find((key) => written[key] !== undefined);
  if (given)
    throw new InputError(
      given === 'k'
        ? 'A family tries every k. Leave out k. To limit its values, use ks.'
        : 'A family has no picks. Leave them out.',
    );
  const all = parseSurvey(written, orders);
  const ranges = all.flatMap((each) => ('missing' in each ? [] : orRefusal(() => rangeOf(each))));
  if (ranges.every((range) => range instanceof InputError)) throw ranges[0];
  return all;
}
