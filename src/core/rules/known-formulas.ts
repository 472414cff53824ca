/** The known rules, written out as formulas. */

export interface Starter {
  title: string;
  /** The id of the rule that it equals, if there is one. */
  rule?: string;
  /** A register's id. A starter that has none works on any register. */
  register?: string;
  /** Its range of k, if it uses k. It starts at a plain number. */
  ks?: string;
  /** Gives the formula's text. Only Ψ₁ and Υ₁ use `members`, which lists the members of K below n. */
  write: (members: number[]) => string;
}

export const lines =
  (...texts: string[]) =>
  (): string =>
    texts.join('\n');

/** The half of a rule that its class fixes: the swap of each CCR cycle. */
export const PSI_HALF = "if u[0] == '0':\n    return conecklace(u)";
export const UPSILON_HALF =
  "if u[-1] == '1':\n    return conecklace(complement(u))\nw = '0' + u[:-1]";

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

/** Ψ₂'s range of k: 1 to Δ. */
export const ONE_TO_DELTA = '1..lcm(*range(1, n - 1))';

export const PAPER: Starter[] = [
  known('sala', 'Sala', 'prr', lines('return necklace(u) or conecklace(u)')),
  known('psi1', 'Ψ₁', 'prr', (members) =>
    [PSI_HALF, band(members, 'ones(u)'), 'return necklace(Lambda(u, b))'].join('\n'),
  ),
  {
    ...known('psi2', 'Ψ₂', 'prr', lines(PSI_HALF, 'return necklace(Lambda(u, k))')),
    ks: ONE_TO_DELTA,
  },
  known('upsilon1', 'Υ₁', 'prr', (members) =>
    [UPSILON_HALF, band(members, 'zeros(w)'), 'return necklace(Theta(w, b - 1))'].join('\n'),
  ),
  {
    ...known('upsilon2', 'Υ₂', 'prr', lines(UPSILON_HALF, 'return necklace(Theta(w, k))')),
    ks: '0..lcm(*range(1, n - 1)) - 1',
  },
];

const LEADING_ONES = "v = u.lstrip('1')\nj = len(u) - len(v)";
const TRAILING_ZEROS = "v = u.rstrip('0')\nj = len(u) - len(v)";
const GRANDDADDY_TEST = "return necklace(v + '0' + '1' * j)";

export const CLASSICS: Starter[] = [
  known('granddaddy', 'Granddaddy', 'pcr', lines(LEADING_ONES, GRANDDADDY_TEST)),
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
  known(
    'prefer-one',
    'Prefer-one',
    'pcr',
    lines('u = complement(u)', LEADING_ONES, GRANDDADDY_TEST),
  ),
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
