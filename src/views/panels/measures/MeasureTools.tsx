import { ImageDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { measureAcross } from '../../../state/actions/view.ts';
import { useView } from '../../../state/view.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { Progress, type Job } from '../../ui/Progress.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { PinButton } from '../../dialogs/pin/PinButton.tsx';

interface Props {
  /** The content of the Save dialog. Undefined until there is something to save. */
  save?: () => ReactNode;
  /** Its progress stands among the tools, where it does not push the plots down. */
  job?: Job;
}

export function MeasureTools({ save, job }: Props): ReactNode {
  const across = useView((view) => view.across);
  return (
    <div className="view-tools">
      <Segmented
        label="What to measure"
        options={[
          ['one', 'This n'],
          ['across', 'Across n'],
        ]}
        value={across ? 'across' : 'one'}
        onChange={(value) => measureAcross(value === 'across')}
      />
      <PinButton />
      <DialogButton
        icon={ImageDown}
        label="Save"
        title="Save a plot or a table"
        className="quiet"
        isRefused={!save}
      >
        {() => save?.()}
      </DialogButton>
      <Progress job={job} />
    </div>
  );
}
