import { create } from 'zustand';
import { FIGURE_1, type Settings } from '../core/settings/settings.ts';

export const useSettings = create<Settings>(() => FIGURE_1);

/** What the settings came from. History keeps it, but links leave it out. */
export interface Origin {
  /** The settings before the user began to change the tree. */
  unedited?: Settings;
  /** The latest typed register, as it was spelt. It may be in use, or set aside by a rule with a register of its own. */
  typedRegister?: string;
}

export const useOrigin = create<Origin>(() => ({}));
