import { acceptCompletion } from '@codemirror/autocomplete';
import { indentLess, indentMore } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, type Command } from '@codemirror/view';

/**
 * Tab accepts a completion. Otherwise it indents, if the caret is at the start of a line or several
 * lines are selected. Anywhere else it moves the focus. Until the user types or clicks in the editor,
 * Tab always moves the focus, so that tabbing through the page edits nothing.
 */
export function tabKey(): Extension {
  let isEditing = false;
  const whenIndenting =
    (command: Command): Command =>
    (view) => {
      const { from, to } = view.state.selection.main;
      const line = view.state.doc.lineAt(from);
      const isInIndent = line.text.slice(0, from - line.from).trim() === '';
      return isEditing && (isInIndent || to > line.to) && command(view);
    };
  return [
    EditorView.updateListener.of(({ view, transactions }) => {
      const isByUser = transactions.some((each) =>
        ['input', 'delete', 'select'].some((event) => each.isUserEvent(event)),
      );
      isEditing = view.hasFocus && (isEditing || isByUser);
    }),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      { key: 'Tab', run: whenIndenting(indentMore), shift: whenIndenting(indentLess) },
    ]),
  ];
}
