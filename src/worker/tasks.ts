import { evaluateRank } from '../core/proof/typed-rank.ts';
import { parseTreeJson } from '../core/tree-files/tree-file.ts';
import { check, countTrees, measure } from './analysis.ts';
import {
  code,
  cutLoop,
  inspectRegister,
  listSymbols,
  previewFile,
  trialOrders,
  writeFile,
} from './exporting.ts';
import { measureFamily, rangeOf, surveyFamily } from './family.ts';
import { findOtherRegister } from '../core/survey/other-register.ts';
import { decideLabels, diagnose, findFault, findWarnings, traceFormula } from './formula.ts';
import { lookUp } from './look-up.ts';
import { checkPaper } from './paper.ts';
import { join, joinWithRings, stretch } from './pictures.ts';
import { prove } from './proof.ts';
import type { ReportProgress } from './protocol.ts';
import { countTreesAcross, findShortRegisters, tabulateOrders } from './registers.ts';
import { survey } from './survey.ts';
import { searchTree } from './tree-search.ts';

/** Every task that the page can run in a worker. Each is a function `(input, report?)`. */
export const TASKS = {
  join,
  joinWithRings,
  stretch,
  countTrees,
  tabulateOrders,
  countTreesAcross,
  findShortRegisters,
  measure,
  measureFamily,
  rangeOf,
  surveyFamily,
  check,
  checkPaper,
  openTree: parseTreeJson,
  findFault,
  findOtherRegister,
  findWarnings,
  diagnose,
  traceFormula,
  decideLabels,
  prove,
  evaluateRank,
  survey,
  searchTree,
  lookUp,
  cutLoop,
  inspectRegister,
  trialOrders,
  listSymbols,
  previewFile,
  writeFile,
  code,
};

export type TaskName = keyof typeof TASKS;

type Task<Name extends TaskName> = (typeof TASKS)[Name];

export type InputOf<Name extends TaskName> = Parameters<Task<Name>>[0];
export type ValueOf<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
export type ProgressOf<Name extends TaskName> =
  Parameters<Task<Name>>[1] extends ReportProgress<infer Progress> ? Progress : never;
