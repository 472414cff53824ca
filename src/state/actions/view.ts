import { ALPHABET_DEFAULTS } from '../../core/sequence/alphabet-defaults.ts';
import { parseDialogSpec } from '../../core/sequence/parse-spec.ts';
import { changeView, changeWork } from '../change.ts';
import { activePlayer, joinPlayer } from '../playback.ts';
import { currentSettings } from '../settings.ts';
import { HOME_TAB, TABS, WALK_TAB, type Tab } from '../tabs.ts';
import {
  NO_ALPHABET,
  useView,
  type AlphabetFields,
  type ExportPart,
  type LessonStep,
  type ViewState,
} from '../view.ts';

export const openTab = (tab: Tab): void => changeView({ tab });
export const chooseLayout = (layout: ViewState['layout']): void => changeView({ layout });
export const chooseBoard = (board: ViewState['board']): void => changeView({ board });
export const chooseScope = (scope: ViewState['scope']): void => changeView({ scope });
export const measureAcross = (across: boolean): void => changeView({ across });
export const showUnusedPairs = (unused: boolean): void => changeView({ unused });
export const showPlainGraph = (plain: boolean): void => changeView({ plain });
export const pausePlayback = (): void => activePlayer().pause();
export const followPlayback = (follow: boolean): void => changeView({ follow });

export const openExport = (exportPart: ExportPart): void => changeView({ exportPart });
export const closeExport = (): void => changeView({ exportPart: undefined });

let lastAlphabet: AlphabetFields = { symbols: parseDialogSpec(ALPHABET_DEFAULTS.example) };

export const chooseAlphabet = (fields: AlphabetFields): void => changeView(fields);

/** Opens the dialog as it was left. */
export const openAlphabet = (): void => changeView(lastAlphabet);

export function closeAlphabet(): void {
  const { symbols, linear, participants } = useView.getState();
  lastAlphabet = { symbols, linear, participants };
  changeView(NO_ALPHABET);
}

/** Each step of the lesson is an undo step, so Back returns to the previous one. */
export const openLesson = (learn: LessonStep): void => changeWork({ learn, paper: undefined });

let leftAt: LessonStep | undefined;

export function closeLesson(): void {
  leftAt = useView.getState().learn;
  changeWork({ learn: undefined });
}

/** Opens the lesson where it was closed, or else at its start. */
export function resumeLesson(): void {
  openLesson(leftAt ?? 'wheel');
  leftAt = undefined;
}

export const openPaper = (): void => changeWork({ paper: true });
export const closePaper = (): void => changeWork({ paper: undefined });

let hasLeftTree = false;

/** A walk is clearest on the rings, so choosing Walk on the Tree tab opens Rings, and choosing Join goes back. */
export function chooseMode(mode: ViewState['mode']): void {
  const { tab } = useView.getState();
  const opensRings =
    mode === 'walk' && tab === HOME_TAB && currentSettings().n <= TABS[WALK_TAB].maxOrder;
  const returns = mode === 'join' && tab === WALK_TAB && hasLeftTree;
  hasLeftTree = opensRings;
  changeView({ mode, tab: opensRings ? WALK_TAB : returns ? HOME_TAB : tab });
}

export function showJoin(join: number): void {
  changeView({ mode: 'join' });
  joinPlayer.goTo(join + 1);
}

/** Requests full screen. A phone or an iframe may refuse, and the presentation then just fills the window. */
export function fillScreen(): void {
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

export const stopPresenting = (): void => changeView({ present: false });

/** Leaves the paper, the lesson or the presentation. */
export function returnToLab(): void {
  const { paper, learn } = useView.getState();
  if (paper) closePaper();
  else if (learn) closeLesson();
  else stopPresenting();
}

/** Call it from a click or key handler: browsers allow full screen only after a user gesture. */
export function togglePresenting(): void {
  const present = !useView.getState().present;
  changeView({ present });
  if (present) fillScreen();
}
