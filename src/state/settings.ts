import { create } from 'zustand';
import { FIGURE_1, type Settings } from '../core/settings/settings.ts';

export const useSettings = create<Settings>(() => FIGURE_1);

/** What the settings came from. History keeps it, but links leave it out. */
export interface Origin {
  /** The settings before the user began to change the tree. */
  unedited?: Settings;
  /** The latest typed register, as it was spelt. It may be in use, or set aside by a rule with a register of its own. */
  typedRegister?: string;
  /** The editor's text, while that is unfinished or faulty and so is not the settings' formula. */
  draft?: string;
  /** The formula's text as the page supplied it. Any other text is the user's own work. */
  starter?: string;
  /** The user's own formula, while another rule is chosen. */
  setAside?: Settings;
}

export const useOrigin = create<Origin>(() => ({}));
