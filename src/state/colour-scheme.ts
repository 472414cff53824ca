import { create } from 'zustand';

type Scheme = 'light' | 'dark';

const STORAGE_KEY = 'debruijn-lab:theme';

export const useColourScheme = create<{ scheme: Scheme }>(() => ({ scheme: 'light' }));

function apply(scheme: Scheme): void {
  document.documentElement.dataset.theme = scheme;
  useColourScheme.setState({ scheme });
}

function savedScheme(): Scheme | undefined {
  try {
    const saved = localStorage.getItem(STORAGE_KEY);
    return saved === 'light' || saved === 'dark' ? saved : undefined;
  } catch {
    return undefined;
  }
}

export function toggleColourScheme(): void {
  const scheme = useColourScheme.getState().scheme === 'dark' ? 'light' : 'dark';
  apply(scheme);
  try {
    localStorage.setItem(STORAGE_KEY, scheme);
  } catch {
    // If storage is blocked, the choice lasts only for this visit.
  }
}

/** Follows the system until the user chooses. */
export function connectColourScheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const update = (): void => apply(savedScheme() ?? (system.matches ? 'dark' : 'light'));
  system.addEventListener('change', update);
  update();
}
