import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeRegister } from '../../../core/settings/describe.ts';
import { registerOf, type Settings } from '../../../core/settings/settings.ts';
import { Maths } from '../../notation/Maths.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { Popover } from '../../ui/Popover.tsx';

const RegisterForm = lazyView(() => import('../../dialogs/register/RegisterForm.tsx'));

export function RegisterControl({ settings }: { settings: Settings }): ReactNode {
  const face = (
    <>
      <span className="muted">on</span>
      <span className="abridged">
        <Maths>{registerOf(settings).name ?? describeRegister(settings)}</Maths>
      </span>
      <ChevronDown />
    </>
  );
  return (
    <div className="control">
      <Popover
        className="register-button"
        label="The register"
        aria-label="Register"
        title="Choose the register"
        face={face}
      >
        {() => <RegisterForm />}
      </Popover>
    </div>
  );
}
