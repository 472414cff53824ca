import { create } from 'zustand';

type Tone = 'error' | 'note';

/** A message about something that has no field of its own, such as the address. */
export const useNotice = create<{ text?: string; tone?: Tone }>(() => ({}));

export function showNotice(text: string, tone: Tone = 'error'): void {
  useNotice.setState({ text, tone });
}

export function dismissNotice(): void {
  useNotice.setState({}, true);
}

/** Whether the address bar has fallen behind the page. It is kept apart, so that it replaces no other notice. */
export const useAddressWarning = create(() => ({ isOutdated: false }));

export const showOutdatedAddress = (isOutdated: boolean): void =>
  useAddressWarning.setState({ isOutdated });
