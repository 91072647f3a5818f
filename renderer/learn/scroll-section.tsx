import type { ReactNode } from 'react';
import { useViewStore } from '../core/view-store';

interface Props {
  readonly label: string;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A scrollable section of Learn whose text follows the text scale. */
export function ScrollSection({ label, className = '', children }: Props): ReactNode {
  const textScale = useViewStore((state) => state.textScale);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it must be focusable to scroll by keyboard
    <section className={`learn-section ${className}`} aria-label={label} tabIndex={0}>
      <div className="learn" style={{ zoom: textScale }}>
        {children}
      </div>
    </section>
  );
}
