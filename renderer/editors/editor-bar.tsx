import {
  Braces,
  ChevronLeft,
  ChevronRight,
  type LucideIcon,
  Palette,
  Search,
  Tag,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../app/present/quantities';
import { Button } from '../design/button';
import { ClippedPath } from '../design/clipped-path';
import { Verdict } from '../design/verdict';
import { HistoryButtons } from '../navigation/history-buttons';
import { useStore } from '../store';
import type { Side } from './panes-slice';
import { linkSelection } from './selection-slice';
import type { ViewOptions } from './view-slice';

export const TITLES: Record<Side, string> = { original: 'Original', generated: 'Generated' };

const SWITCHES: ReadonlyArray<[keyof ViewOptions, LucideIcon, label: string]> = [
  ['tint', Palette, 'Tint segments'],
  ['pretty', Braces, 'Pretty-print'],
  ['hints', Tag, 'Show original names'],
];

function ViewSwitches(): ReactNode {
  const options = useStore((store) => store.viewOptions);
  const toggle = useStore((store) => store.toggleView);
  return SWITCHES.map(([option, Icon, label]) => (
    <button
      key={option}
      type="button"
      className="button button-icon"
      title={label}
      aria-label={label}
      aria-pressed={options[option]}
      onClick={() => toggle(option)}
    >
      <Icon />
    </button>
  ));
}

function Places(): ReactNode {
  const count = useStore((store) => linkSelection(store)?.link.generatedSpans.length ?? 0);
  const place = useStore((store) => linkSelection(store)?.place ?? 0);
  const step = useStore((store) => store.stepPlace);
  if (count < 2) return null;
  return (
    <nav className="places" aria-label="Generated places">
      <Button
        icon={ChevronLeft}
        label="Previous generated place"
        look="icon"
        onClick={() => step(-1)}
      />
      <output>
        {formatCount(place + 1)} of {formatCount(count)}
      </output>
      <Button
        icon={ChevronRight}
        label="Next generated place"
        look="icon"
        onClick={() => step(1)}
      />
    </nav>
  );
}

export function EditorBar({ side }: { readonly side: Side }): ReactNode {
  const content = useStore((store) => store.panes[side]?.content);
  const isInDoubt = useStore((store) => linkSelection(store)?.link.match === 'approximate');
  const find = useStore((store) => store.find);
  return (
    <div className="bar editor-bar">
      {side === 'original' && <HistoryButtons />}
      <h2>{TITLES[side]}</h2>
      <span className="code clipped">
        <ClippedPath path={content?.ok ? content.value.name : ''} />
      </span>
      <span className="spacer" />
      {side === 'original' && isInDoubt && <Verdict match="approximate" />}
      <div className="editor-tools">
        {side === 'generated' && <Places />}
        {side === 'generated' && <ViewSwitches />}
        <Button
          icon={Search}
          label={`Find in the ${side} code`}
          look="icon"
          disabled={!content?.ok}
          onClick={() => find(side)}
        />
      </div>
    </div>
  );
}
