/** Python as CodeMirror needs it for a formula: colours, indentation and completion. */

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import {
  HighlightStyle,
  indentService,
  indentUnit,
  LRLanguage,
  syntaxHighlighting,
  syntaxTree,
} from '@codemirror/language';
import { tags } from '@lezer/highlight';
import { parser } from '@lezer/python';
import { FUNCTIONS, GIVEN, METHODS, type Signature } from '../../../core/formula/vocabulary.ts';

const INDENT = '    ';

const callsOf = (table: Record<string, Signature>): Completion[] =>
  Object.entries(table).map(([label, { call, meaning }]) => ({
    label,
    detail: call,
    info: meaning,
  }));

const NAMES: Completion[] = [
  ...Object.entries(GIVEN).map(([label, info]) => ({ label, info, boost: 1 })),
  ...callsOf(FUNCTIONS),
];

/**
 * True for a keyword, a name that the user has defined, or a single letter. No completions are offered
 * for these, so that Enter starts a new line instead of accepting one.
 */
function isWholeWord(word: string, formula: string): boolean {
  const ownName = new RegExp(String.raw`\bfor\s+${word}\b|\b${word}\s*=(?!=)`);
  return word.length < 2 || /^(if|in|or|and|not|for)$/.test(word) || ownName.test(formula);
}

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/\w*/)!;
  if (/Comment|String/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name))
    return null;
  const isMethod = context.state.sliceDoc(word.from - 1, word.from) === '.';
  if (!isMethod && !context.explicit && isWholeWord(word.text, context.state.doc.toString()))
    return null;
  const options = (isMethod ? callsOf(METHODS) : NAMES).filter(({ label }) =>
    label.toLowerCase().startsWith(word.text.toLowerCase()),
  );
  return { from: word.from, options, filter: false };
}

/** Indents a new line after a colon, dedents it after a `return`, and otherwise keeps the indentation. */
const indentation = indentService.of((context, position) => {
  const { text } = context.lineAt(position, -1);
  const column = context.countColumn(text, text.search(/\S|$/));
  if (/:\s*(#.*)?$/.test(text)) return column + INDENT.length;
  return /^\s*return\b/.test(text) ? Math.max(0, column - INDENT.length) : column;
});

/** Each of the page's colours already has a meaning, so highlighting relies mostly on font weight. */
const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool], fontWeight: '700' },
  { tag: [tags.string, tags.number], color: 'var(--good)' },
  { tag: tags.function(tags.variableName), color: 'var(--fsr)' },
  { tag: tags.function(tags.propertyName), color: 'var(--fsr)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

export const formulaLanguage = [
  LRLanguage.define({ parser, languageData: { commentTokens: { line: '#' } } }),
  indentUnit.of(INDENT),
  indentation,
  syntaxHighlighting(highlighting),
  autocompletion({ override: [complete], icons: false }),
];
