import { create } from 'zustand';
import { FIGURE_1, type Settings } from '../core/settings/settings.ts';

export const useSettings = create<Settings>(() => FIGURE_1);

/** Editing state that goes with the settings. It is saved in each history entry, but not in links. */
export interface Origin {
  /** The settings before the user began to change the tree. */
  unedited?: Settings;
  /** The register that the user last typed, as spelt. It is kept while a rule with its own register is chosen. */
  typedRegister?: string;
  /** The formula editor's text, while it is unfinished or faulty and so differs from the settings' formula. */
  draft?: string;
  /** The starter formula that the page filled in. A formula that differs from it counts as the user's own. */
  starter?: string;
  /** The settings with the user's own formula, saved while another rule is chosen. */
  setAside?: Settings;
}

export const useOrigin = create<Origin>(() => ({}));
