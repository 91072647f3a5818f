import { AArrowDown, AArrowUp, ArrowLeft } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { scaleText, useViewStore } from '../core/view-store';
import { Button } from '../design/button';
import { Contents } from './contents';
import { CONTENTS, type LearnLocation, stepKey, useLearnStore } from './learn-location';
import { goTo } from './learn-session';
import { PlaygroundView } from './playground/playground-view';
import { ScrollSection } from './scroll-section';
import { StepView } from './step-view';
import { usePresenterKeys } from './use-presenter-keys';
import './learn.css';

function Page({ place }: { readonly place: LearnLocation }): ReactNode {
  if (place.kind === 'step') return <StepView place={place} />;
  if (place.kind === 'contents')
    return (
      <ScrollSection label="Contents">
        <Contents />
      </ScrollSection>
    );
  return (
    <ScrollSection label="Playground">
      <PlaygroundView mode={place.mode} />
    </ScrollSection>
  );
}

export function LearnPanel(): ReactNode {
  const place = useLearnStore((state) => state.place);
  const textScale = useViewStore((state) => state.textScale);
  const page = useRef<HTMLElement>(null);
  const key = place.kind === 'step' ? stepKey(place) : place.kind;
  usePresenterKeys();

  // The button that opened this page has been removed, so move the focus to the top of the page.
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
