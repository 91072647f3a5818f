import { AArrowDown, AArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../design/button';
import { useStore } from '../store';

export function LearnPanel(): ReactNode {
  const scaleText = useStore((store) => store.scaleText);
  return (
    <div className="bar">
      <span className="spacer" />
      <Button icon={AArrowDown} label="Smaller text" look="icon" onClick={() => scaleText(-1)} />
      <Button icon={AArrowUp} label="Larger text" look="icon" onClick={() => scaleText(1)} />
    </div>
  );
}
