import type { ReactNode } from 'react';
import type { CycleKind } from '../../../core/registers/kinds.ts';
import { Differences } from '../../notation/Differences.tsx';

/** Opens on a state of the kind whose heading was clicked. */
export default function TwoKinds({ kind }: { kind: CycleKind }): ReactNode {
  return (
    <>
      <p>
        Between neighbouring bits, write their difference: = or ≠. The register’s new bit differs
        from the last exactly when the first two differ. So a tick only rotates the differences, and
        n − 1 ticks bring them back.
      </p>
      <Differences start={kind === 'PCR' ? '011100' : '001101'} />
      <p>
        Those ticks also bring the last bit to the front. That bit equals the first if there is an
        even number of ≠ between them, and is its complement if the number is odd.
      </p>
    </>
  );
}
