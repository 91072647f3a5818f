import { AArrowDown, AArrowUp, ArrowLeft } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Button } from '../design/button';
import { useStore } from '../store';
import { Contents } from './contents';
import { CONTENTS, type LearnLocation, stepKey, usePlace } from './learn-location';
import { PlaygroundView } from './playground/playground-view';
import { Sheet } from './sheet';
import { StepView } from './step-view';
import { goTo } from './visit';
import './learn.css';

function Page({ place }: { readonly place: LearnLocation }): ReactNode {
  if (place.kind === 'step') return <StepView place={place} />;
  if (place.kind === 'contents')
    return (
      <Sheet label="Contents">
        <Contents />
      </Sheet>
    );
  return (
    <Sheet label="Playground">
      <PlaygroundView mode={place.mode} />
    </Sheet>
  );
}

export function LearnPanel(): ReactNode {
  const place = usePlace((store) => store.place);
  const textScale = useStore((store) => store.textScale);
  const scaleText = useStore((store) => store.scaleText);
  const page = useRef<HTMLElement>(null);
  const key = place.kind === 'step' ? stepKey(place) : place.kind;

  // The button that led here is gone, so the keyboard carries on from the top of the new page.
  useEffect(() => {
    if (key && document.activeElement === document.body) page.current?.focus();
  }, [key]);

  return (
    <div className="column">
      <div className="bar learn-bar">
        {place.kind !== 'contents' && (
          <Button icon={ArrowLeft} label="All lessons" onClick={() => goTo(CONTENTS)} />
        )}
        <span className="spacer" />
        <span className="quiet">Text {Math.round(textScale * 100)}%</span>
        <Button icon={AArrowDown} label="Smaller text" look="icon" onClick={() => scaleText(-1)} />
        <Button icon={AArrowUp} label="Larger text" look="icon" onClick={() => scaleText(1)} />
      </div>
      <section key={key} ref={page} className="learn-page" aria-label="Learn" tabIndex={-1}>
        <Page place={place} />
      </section>
    </div>
  );
}
