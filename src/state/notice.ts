import { create } from 'zustand';

/** A message about something that has no field of its own, such as the address. */
export const useNotice = create<{ text?: string }>(() => ({}));

export function showNotice(text: string): void {
  useNotice.setState({ text });
}

export function dismissNotice(): void {
  useNotice.setState({ text: undefined });
}
