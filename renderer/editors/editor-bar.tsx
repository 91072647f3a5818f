import {
  Braces,
  ChevronLeft,
  ChevronRight,
  Palette,
  Search,
  Share2,
  SquareArrowOutUpRight,
  Tag,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../app/base/wording/quantities';
import { CommandButton } from '../core/commands/command-button';
import { NEXT_PLACE, PREVIOUS_PLACE, TOGGLE } from '../core/commands/commands';
import { linkSelection, type Side, useSelectionStore } from '../core/selection/selection-store';
import { SHARE } from '../core/sharing/share-store';
import { useViewStore } from '../core/view-store';
import { ShownRelease } from '../core/workspace/shown-release';
import { ClippedPath } from '../design/clipped-path';
import { Verdict } from '../design/verdict';
import { host } from '../host';
import { FIND } from './find/find-store';
import { HistoryButtons } from './history-buttons';
import { OPEN_IN_EDITOR } from './open-in-editor';

export const TITLES: Record<Side, string> = { original: 'Original', generated: 'Generated' };

function ViewSwitches(): ReactNode {
  const { tint, pretty, hints } = useViewStore((state) => state.viewOptions);
  return (
    <>
      <CommandButton icon={Palette} command={TOGGLE.tint} isPressed={tint} />
      <CommandButton icon={Braces} command={TOGGLE.pretty} isPressed={pretty} />
      <CommandButton icon={Tag} command={TOGGLE.hints} isPressed={hints} />
    </>
  );
}

function GeneratedSpanStepper(): ReactNode {
  const count = useSelectionStore((state) => linkSelection(state)?.link.generatedSpans.length ?? 0);
  const place = useSelectionStore((state) => linkSelection(state)?.place ?? 0);
  if (count < 2) return null;
  return (
    <nav className="places" aria-label="Generated places">
      <CommandButton icon={ChevronLeft} command={PREVIOUS_PLACE} />
      <output>
        {formatCount(place + 1)} of {formatCount(count)}
      </output>
      <CommandButton icon={ChevronRight} command={NEXT_PLACE} />
    </nav>
  );
}

export function EditorBar({ side }: { readonly side: Side }): ReactNode {
  const content = useSelectionStore((state) => state.panes[side]?.content);
  const link = useSelectionStore((state) => linkSelection(state)?.link);
  const hasNoMap = useSelectionStore((state) => state.panes[side]?.hasNoMap);
  return (
    <div className="editor-head">
      <div className="bar editor-bar">
        {side === 'original' && <HistoryButtons />}
        <div className="editor-title">
          <h2>{TITLES[side]}</h2>
          <span className="code clipped">
            <ClippedPath path={content?.ok ? content.value.name : ''} />
          </span>
          <ShownRelease hasMenu />
        </div>
        <span className="spacer" />
        {side === 'original' && link?.match === 'approximate' && (
          <Verdict match={link.match} reasons={link.reasons} />
        )}
        <div className="editor-tools">
          {side === 'generated' && <GeneratedSpanStepper />}
          {side === 'generated' && !hasNoMap && <ViewSwitches />}
          {side === 'original' && host.openInEditor && (
            <CommandButton icon={SquareArrowOutUpRight} command={OPEN_IN_EDITOR} />
          )}
          {side === 'original' && <CommandButton icon={Share2} command={SHARE} />}
          <CommandButton icon={Search} command={FIND[side]} />
        </div>
      </div>
    </div>
  );
}
