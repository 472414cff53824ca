import { create } from 'zustand';
import { specOf, type BinarySpec } from '../core/sequence/spec.ts';
import { FIGURE_1, type Settings } from '../core/settings/settings.ts';

/**
 * The sequence that the page shows. Only Export uses its `loopLength`, which may not fit n. While Export is closed,
 * that is kept here but left out of the address.
 */
export const useSpec = create<BinarySpec>(() => specOf(FIGURE_1));

export const currentSettings = (): Settings => useSpec.getState().settings;

export function useSettings(): Settings;
export function useSettings<Part>(select: (settings: Settings) => Part): Part;
export function useSettings(select = (settings: Settings): unknown => settings): unknown {
  return useSpec(({ settings }) => select(settings));
}

/** Editing state that goes with the settings. It is saved in each history entry, but not in links. */
export interface Origin {
  /** The settings before the user began to change the tree. */
  unedited?: Settings;
  /** The formula editor's text, while it is unfinished or faulty and so differs from the settings' formula. */
  draft?: string;
  /** The starter formula that the page filled in. A formula that differs from it counts as the user's own. */
  starter?: string;
  /** The settings with the user's own formula, saved while another rule is chosen. */
  setAside?: Settings;
  /** A typed register, saved while a rule with its own register is chosen. */
  registerAside?: string;
  /** A register in n that does not exist at this n. The PRR stands in for it until n changes to one where it does. */
  missingRegister?: string;
  /** By rule id: a k that the next rule could not take. It comes back when its rule is chosen again. */
  parametersAside?: Record<string, bigint | undefined>;
}

export const useOrigin = create<Origin>(() => ({}));
