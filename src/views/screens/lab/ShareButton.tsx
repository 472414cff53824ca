import { Link } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentLink, presentingLink } from '../../../state/address.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';

function Embed(): ReactNode {
  const source = presentingLink().replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const line = `<iframe src="${source}" width="800" height="500" title="de Bruijn Lab" allowfullscreen></iframe>`;
  return (
    <div className="stack embed">
      <p>
        <b>The link is copied.</b> To show this picture inside a web page, paste this line there:
      </p>
      <code tabIndex={0}>{line}</code>
      <CopyButton label="Copy line" text={() => line} otherwise="Select the line and copy it." />
    </div>
  );
}

/** One click copies the link. The line for embedding then stands under the button. */
export function ShareButton(): ReactNode {
  return (
    <CopyButton
      className="quiet"
      label="Share"
      icon={Link}
      text={currentLink}
      otherwise="Copy the link from the address bar instead."
      afterwards={<Embed />}
    />
  );
}
