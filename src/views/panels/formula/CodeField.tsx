import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers, tooltips } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import type { FormulaFault } from '../../../worker/formula.ts';
import { formulaLanguage } from './language.ts';
import { tabKey } from './tab-key.ts';

interface Props {
  text: string;
  /** Its offsets refer to `text`. */
  fault?: FormulaFault;
  onChange: (text: string) => void;
  onBlur: () => void;
}

/** A fault with no width, such as a missing bracket, is marked on the character before it. */
function diagnosticOf({ from, to, message }: FormulaFault, length: number): Diagnostic {
  const end = Math.min(to, length);
  return { from: Math.max(0, Math.min(from, end - 1)), to: end, message, severity: 'error' };
}

export function CodeField({ text, fault, onChange, onBlur }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const latestText = useEffectEvent(() => text);
  const reportChange = useEffectEvent((typed: string) => typed !== text && onChange(typed));

  useEffect(() => {
    const view = (editor.current = new EditorView({
      parent: parent.current!,
      doc: latestText(),
      extensions: [
        formulaLanguage,
        lineNumbers(),
        history(),
        bracketMatching(),
        tooltips({ position: 'fixed' }),
        tabKey(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          'aria-label': 'Formula',
          'aria-describedby': 'formula-fault',
          tabindex: '0',
        }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && reportChange(state.doc.toString()),
        ),
      ],
    }));
    return () => view.destroy();
  }, []);

  useEffect(() => {
    const view = editor.current!;
    const { doc } = view.state;
    if (doc.toString() !== text)
      view.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [text]);

  useEffect(() => {
    const view = editor.current!;
    const marks = fault ? [diagnosticOf(fault, view.state.doc.length)] : [];
    view.dispatch(setDiagnostics(view.state, marks));
  }, [fault]);

  return <div ref={parent} className="code-field" onBlur={onBlur} />;
}
