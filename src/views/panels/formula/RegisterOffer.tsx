import type { ReactNode } from 'react';
import type { Settings } from '../../../core/settings/settings.ts';
import { chooseRegister } from '../../../state/actions/settings.ts';
import { useTask } from '../../use-task.ts';

/** For a formula that gives no tree: the register that it seems to be written for, if there is one. */
export function RegisterOffer({ settings }: { settings: Settings }): ReactNode {
  const other = useTask('findOtherRegister', settings).value?.other;
  if (!other) return null;
  return (
    <div className="row offer register-offer">
      {other.sentence}
      <button type="button" onClick={() => chooseRegister(other.id)}>
        Use the {other.name}
      </button>
    </div>
  );
}
