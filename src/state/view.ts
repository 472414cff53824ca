import { create } from 'zustand';

export const TREE_LAYOUTS = ['rows', 'tidy'] as const;

/** How the result is looked at. None of it changes the sequence. */
export interface ViewState {
  /** The tree's layout, if the user has chosen one. */
  layout?: (typeof TREE_LAYOUTS)[number];
}

export const useView = create<ViewState>(() => ({}));
