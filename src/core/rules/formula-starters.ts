/** Formulas to start from: known rules written out, and a few ideas to try. */

export interface Starter {
  title: string;
  /** The id of the rule that it equals, if there is one. */
  rule?: string;
  /** A register's id. A starter that has none works on any register. */
  register?: string;
  /** Gives the formula's text. Only Ψ₁ and Υ₁ use `members`, which lists the members of K below n. */
  write(members: number[]): string;
}

const lines =
  (...texts: string[]) =>
  (): string =>
    texts.join('\n');

/** The half of a rule that its class fixes: the swap of each CCR cycle. */
const PSI_HALF = "if u[0] == '0':\n    return conecklace(u)";
const UPSILON_HALF = "if u[-1] == '1':\n    return conecklace(complement(u))\nw = '0' + u[:-1]";

const band = (members: number[], weight: string): string =>
  `K = [${members.join(', ')}]\nb = max(m for m in K if m <= ${weight})`;

const known = (
  rule: string,
  title: string,
  register: string,
  write: Starter['write'],
): Starter => ({
  rule,
  title,
  register,
  write,
});

const PAPER: Starter[] = [
  known('sala', 'Sala', 'prr', lines('return necklace(u) or conecklace(u)')),
  known('psi1', 'Ψ₁', 'prr', (members) =>
    [PSI_HALF, band(members, 'ones(u)'), 'return necklace(Lambda(u, b))'].join('\n'),
  ),
  known('psi2', 'Ψ₂', 'prr', lines(PSI_HALF, 'return necklace(Lambda(u, k))')),
  known('upsilon1', 'Υ₁', 'prr', (members) =>
    [UPSILON_HALF, band(members, 'zeros(w)'), 'return necklace(Theta(w, b - 1))'].join('\n'),
  ),
  known('upsilon2', 'Υ₂', 'prr', lines(UPSILON_HALF, 'return necklace(Theta(w, k))')),
];

const LEADING_ONES = "v = u.lstrip('1')\nj = len(u) - len(v)";
const TRAILING_ZEROS = "v = u.rstrip('0')\nj = len(u) - len(v)";

const CLASSICS: Starter[] = [
  known(
    'granddaddy',
    'Granddaddy',
    'pcr',
    lines(LEADING_ONES, "return necklace(v + '0' + '1' * j)"),
  ),
  known(
    'grandmama',
    'Grandmama',
    'pcr',
    lines(TRAILING_ZEROS, "return necklace('0' * j + '1' + v)"),
  ),
  known('pcr3', 'PCR3', 'pcr', lines("return necklace(u + '1')")),
  known('pcr4', 'PCR4', 'pcr', lines("return necklace('0' + u)")),
  known('ccr1', 'CCR1', 'ccr', lines(LEADING_ONES, "return conecklace(v + '1' + '0' * j)")),
  known(
    'ccr2',
    'CCR2',
    'ccr',
    lines(TRAILING_ZEROS, "return conecklace('0' * j + '1' + complement(v))"),
  ),
  known('ccr3', 'CCR3', 'ccr', lines("return '1' in u and conecklace(u + '0')")),
  {
    rule: 'jansen',
    title: 'Jansen, on any register',
    write: lines(
      "states = [u + '0', u + '1']",
      "return any('1' in s and s == min(cycle(s))",
      '           for s in states)',
    ),
  },
];

const IDEAS: Starter[] = [
  {
    title: 'The largest rotation',
    register: 'prr',
    write: lines(PSI_HALF, 'return u == max(rotations(u))'),
  },
  {
    title: 'The least rotation that starts with 1',
    register: 'prr',
    write: lines(
      PSI_HALF,
      'choices = [v for v in rotations(u)',
      "           if v[0] == '1']",
      'return u == min(choices)',
    ),
  },
  {
    title: 'A shift by k, on the PCR',
    register: 'pcr',
    write: lines("return necklace(Lambda(u + '1', k))"),
  },
  {
    title: 'A near miss: the longest run of ones',
    register: 'prr',
    write: lines(
      PSI_HALF,
      '# Two runs may tie. Can you break the tie?',
      'firsts = [runs(v)[0] for v in rotations(u)',
      "          if v[0] == '1']",
      'return runs(u)[0] == max(firsts)',
    ),
  },
];

export const STARTER_GROUPS = [
  { title: 'From the paper', starters: PAPER },
  { title: 'Classics', starters: CLASSICS },
  { title: 'Ideas to try', starters: IDEAS },
];

export const STARTERS = STARTER_GROUPS.flatMap(({ starters }) => starters);
