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
import { FUNCTIONS, GIVEN, isNameIn, MEANINGS, METHODS } from '../../../core/formula/vocabulary.ts';

const INDENT = '    ';

function completionsOf(calls: Record<string, string>): Completion[] {
  return Object.entries(calls).map(([label, detail]) => ({
    label,
    detail,
    info: isNameIn(MEANINGS, label) ? MEANINGS[label] : undefined,
  }));
}

const NAMES: Completion[] = [
  ...Object.entries(GIVEN).map(([label, info]) => ({ label, info })),
  ...completionsOf(FUNCTIONS),
];

/** Where two types have a method of one name, a string's is shown. */
const METHOD_NAMES = completionsOf(
  Object.fromEntries(Object.values(METHODS).toReversed().flatMap(Object.entries)),
);

const KEYWORD =
  /^(if|in|is|or|as|and|not|for|def|del|else|elif|from|pass|break|while|return|None)$/;

/**
 * True for a keyword, a name that occurs elsewhere in the text, or a single letter. No completions are offered
 * for these, so that Enter starts a new line instead of accepting one.
 */
function isWholeWord(word: string, formula: string): boolean {
  const occurrences = formula.split(/\W+/).filter((other) => other === word).length;
  return word.length < 2 || KEYWORD.test(word) || occurrences > 1;
}

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/\w*/)!;
  if (/Comment|String/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name))
    return null;
  const isMethod = context.state.sliceDoc(word.from - 1, word.from) === '.';
  // A name that is being imported or defined is not one of those offered.
  const line = context.state.doc.lineAt(context.pos).text;
  if (/^\s*(import|from|def)\b/.test(line)) return null;
  if (!isMethod && !context.explicit && isWholeWord(word.text, context.state.doc.toString()))
    return null;
  const options = (isMethod ? METHOD_NAMES : NAMES).filter(({ label }) =>
    label.toLowerCase().startsWith(word.text.toLowerCase()),
  );
  return { from: word.from, options, filter: false };
}

/** Indents a new line after a colon, dedents it after one that leaves its block, and otherwise keeps the indentation. */
const indentation = indentService.of((context, position) => {
  const { text } = context.lineAt(position, -1);
  const column = context.countColumn(text, text.search(/\S|$/));
  const code = text.replace(/'.*?'|".*?"|#.*/g, (match) => (match.startsWith('#') ? '' : '""'));
  if (/:\s*$/.test(code)) return column + INDENT.length;
  return /^\s*(return|break|continue|pass|raise)\b/.test(code)
    ? Math.max(0, column - INDENT.length)
    : column;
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
