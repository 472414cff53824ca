import type { ReactNode } from 'react';

export function PaperLink({ children }: { children: ReactNode }): ReactNode {
  return (
    <a href="https://arxiv.org/abs/2003.09095" target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}
