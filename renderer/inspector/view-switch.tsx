import type { ReactNode } from 'react';

interface Props<View> {
  readonly label: string;
  readonly views: ReadonlyArray<readonly [view: View, title: string]>;
  readonly current: View;
  readonly onChoose: (view: View) => void;
}

/** A row of buttons, of which one is pressed. */
export function ViewSwitch<View extends string>({
  label,
  views,
  current,
  onChoose,
}: Props<View>): ReactNode {
  return (
    <fieldset className="inspector-views" aria-label={label}>
      {views.map(([view, title]) => (
        <button
          key={view}
          type="button"
          aria-pressed={view === current}
          onClick={() => onChoose(view)}
        >
          {title}
        </button>
      ))}
    </fieldset>
  );
}
