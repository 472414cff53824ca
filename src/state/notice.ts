import { create } from 'zustand';

type Tone = 'error' | 'note';

/** The page's notice: a message that belongs to no input field, such as an error in the link. */
export const useNotice = create<{ text?: string; tone?: Tone }>(() => ({}));

export function showNotice(text: string, tone: Tone = 'error'): void {
  useNotice.setState({ text, tone });
}

/** Says what else the latest change did, before whatever the notice already says of it. */
export function addToNotice(sentences: string): void {
  const { text = 'Undo takes you back.' } = useNotice.getState();
  showNotice(`${sentences} ${text}`, 'note');
}

export function dismissNotice(): void {
  useNotice.setState({}, true);
}

/** Whether the address bar is out of date. A separate store, so that this warning replaces no other notice. */
export const useAddressWarning = create(() => ({ isOutdated: false }));

export const showOutdatedAddress = (isOutdated: boolean): void =>
  useAddressWarning.setState({ isOutdated });
