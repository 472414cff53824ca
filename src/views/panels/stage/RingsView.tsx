import { useMemo, type ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import type { RingLayout } from '../../../layout/rings/ring-layout.ts';
import type { Result } from '../../../worker/pictures.ts';
import { useMorph } from '../../drawing/use-morph.ts';
import { ringsMorph } from '../../pictures/rings/rings-picture.ts';
import { useTask } from '../../use-task.ts';
import { JoiningView } from './JoiningView.tsx';

function Rings({ laid }: { laid: Joining & { rings: RingLayout } }): ReactNode {
  return <JoiningView picture={useMorph(laid, ringsMorph).shown} />;
}

export default function RingsView({ result }: { result: Result }): ReactNode {
  // A result computed while another view was open comes without its rings.
  const again = useTask('joinWithRings', result.rings ? undefined : result.settings).value;
  const { rings } = again ?? result;
  const laid = useMemo(() => rings && { ...result, rings }, [result, rings]);
  return laid ? <Rings laid={laid} /> : <p className="working-note">Arranging the rings…</p>;
}
