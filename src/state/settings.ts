import { create } from 'zustand';
import { FIGURE_1, sameSettings, type Settings } from '../core/settings/settings.ts';
import { dismissNotice } from './notice.ts';

export const useSettings = create<Settings>(() => FIGURE_1);

export function changeSettings(settings: Settings): void {
  dismissNotice();
  if (!sameSettings(settings, useSettings.getState())) useSettings.setState(settings, true);
}
