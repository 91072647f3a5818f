import type { ReactNode } from 'react';
import { useStore } from '../store';

interface Props {
  readonly label: string;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A part of Learn that follows the text scale, and scrolls by itself. */
export function Sheet({ label, className = '', children }: Props): ReactNode {
  const textScale = useStore((store) => store.textScale);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which takes the focus to do by key
    <section className={`learn-sheet ${className}`} aria-label={label} tabIndex={0}>
      <div className="learn" style={{ zoom: textScale }}>
        {children}
      </div>
    </section>
  );
}
