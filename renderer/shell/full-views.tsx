import { type ComponentType, type ReactNode, useEffect, useRef, useState } from 'react';
import { CompareView } from '../compare/compare-view';
import { isKeepingView } from '../core/keep-view';
import { FULL_VIEW_IDS, type FullView, showFullView, useLayoutStore } from '../core/layout-store';
import { startSelecting } from '../core/selection/select';
import { useSelectionStore } from '../core/selection/selection-store';
import { ChangesView } from '../crash/changes/changes-view';
import { LogView } from '../crash/log/log-view';
import { ReleaseSizeView } from '../inspector/size/release/release-size-view';
import { ProfileView } from '../profile/profile-view';
import './full-views.css';

const FULL_VIEWS: Record<FullView, ComponentType> = {
  log: LogView,
  profile: ProfileView,
  changes: ChangesView,
  compare: CompareView,
  size: ReleaseSizeView,
};

/** What takes the focus when a view is shown, in order of preference. */
const FOCUS_TARGETS = ['[role="grid"]', '[data-focus-first="true"]', 'input', 'button:enabled'];

// Whatever selects code wants it to be seen, unless it was asked for before the view was shown.
// A selection that only follows a rebuild or a newly opened path leaves the view in place.
useSelectionStore.subscribe(({ selection }, before) => {
  if (selection && selection !== before.selection && !isKeepingView()) showFullView(null);
});
useLayoutStore.subscribe(({ fullView }, before) => {
  if (fullView && !before.fullView) startSelecting();
});

/** A view stays mounted once it has been shown, so that it keeps its scroll position. */
function Layer({ id }: { readonly id: FullView }): ReactNode {
  const isShown = useLayoutStore((state) => state.fullView === id);
  const [wasShown, setWasShown] = useState(false);
  const layer = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isShown) return;
    setWasShown(true);
    const targets = FOCUS_TARGETS.map((each) => layer.current?.querySelector<HTMLElement>(each));
    targets.find(Boolean)?.focus();
  }, [isShown]);

  const View = FULL_VIEWS[id];
  return (
    (isShown || wasShown) && (
      <main ref={layer} className="layer" inert={!isShown}>
        <View />
      </main>
    )
  );
}

/** Shows `children`, or the view that takes the whole window in their place. */
export function FullViews({ children }: { readonly children: ReactNode }): ReactNode {
  const isCovered = useLayoutStore((state) => state.fullView !== null);
  return (
    <div className="layers">
      <div className="layer" inert={isCovered}>
        {children}
      </div>
      {FULL_VIEW_IDS.map((id) => (
        <Layer key={id} id={id} />
      ))}
    </div>
  );
}
