import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { openTab } from '../../../state/actions/view.ts';
import { TABS, type Tab } from '../../../state/tabs.ts';
import { offeredTabs, useView } from '../../../state/view.ts';

/** A click gives the focus to the tab's panel and not to the tab, so that Space and the arrows go on driving playback. */
function focusPanel(event: MouseEvent): void {
  event.preventDefault();
  document.getElementById('stage-panel')?.focus({ preventScroll: true });
}

export function TabList({ current }: { current: Tab }): ReactNode {
  const tabs = offeredTabs(useView());
  function onKeyDown(event: KeyboardEvent): void {
    const at = tabs.indexOf(current);
    const targets: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      Home: 0,
      End: -1,
    };
    if (!(event.key in targets)) return;
    event.preventDefault();
    const tab = tabs.at(targets[event.key] % tabs.length)!;
    openTab(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  }

  return (
    <div className="tabs" role="tablist" aria-label="View" onKeyDown={onKeyDown}>
      {tabs.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          role="tab"
          aria-selected={tab === current}
          aria-controls="stage-panel"
          tabIndex={tab === current ? 0 : -1}
          onMouseDown={focusPanel}
          onClick={() => openTab(tab)}
        >
          {TABS[tab].title}
        </button>
      ))}
    </div>
  );
}
