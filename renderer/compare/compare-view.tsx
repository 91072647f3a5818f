import {
  ArrowLeftRight,
  Check,
  CircleAlert,
  Copy,
  GitCompareArrows,
  Hourglass,
} from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { BeforeAfter, Comparison } from '../../app/api/comparison';
import { comparisonMarkdown } from '../../app/api/present/comparison-markdown';
import { FullViewBar } from '../core/full-view-bar';
import { useLayoutStore } from '../core/layout-store';
import { useCopy } from '../core/use-copy';
import { releaseNames } from '../core/workspace/compare-button';
import { OpenButtons } from '../core/workspace/open-buttons';
import { useWorkspaceStore } from '../core/workspace/workspace-store';
import { Button } from '../design/button';
import { EmptyState } from '../design/empty-state';
import { host } from '../host';
import { useReply } from '../host/use-reply';
import { ComparisonBody } from './comparison-body';
import { inOrderOfAge, pairToCompare } from './release-pair';
import './compare.css';

const TITLE = 'Compare releases';
const SIDES = [
  ['before', 'Before'],
  ['after', 'After'],
] as const;

interface Props {
  readonly names: readonly string[];
  readonly pair: BeforeAfter<string>;
  readonly onChoose: (pair: BeforeAfter<string>) => void;
}

function ReleasePickers({ names, pair, onChoose }: Props): ReactNode {
  const swap = (): void => onChoose({ before: pair.after, after: pair.before });
  const choose = (side: keyof typeof pair, name: string): void =>
    name === pair.before || name === pair.after ? swap() : onChoose({ ...pair, [side]: name });
  return (
    <>
      {SIDES.map(([side, label]) => (
        <label key={side} className="compare-label">
          <span className="quiet">{label}</span>
          <select
            className="field"
            aria-label={label}
            value={pair[side]}
            onChange={({ target }) => choose(side, target.value)}
          >
            {names.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
      ))}
      <Button icon={ArrowLeftRight} label="Swap the releases" look="icon" onClick={swap} />
    </>
  );
}

function CopyButton({ comparison }: { readonly comparison: Comparison }): ReactNode {
  const [isCopied, copy] = useCopy();
  return (
    <Button
      icon={isCopied ? Check : Copy}
      label={isCopied ? 'Copied' : 'Copy as Markdown'}
      onClick={() => copy(comparisonMarkdown(comparison))}
    />
  );
}

function Compared(props: Props): ReactNode {
  const { before, after } = props.pair;
  const [chosenPath, setChosenPath] = useState<string | null>(null);
  // `names` is a dependency because it is a new list whenever the open files change.
  const reply = useReply(
    useCallback(
      () => host.call('compareReleases', { before, after }),
      [before, after, props.names],
    ),
  );
  return (
    <>
      <FullViewBar title={TITLE}>
        <ReleasePickers {...props} />
        <span className="spacer" />
        {reply?.ok && <CopyButton comparison={reply.value} />}
      </FullViewBar>
      {!reply && (
        <EmptyState
          icon={Hourglass}
          title="Comparing…"
          text="Every map of both releases is read."
        />
      )}
      {reply?.ok === false && (
        <EmptyState
          icon={CircleAlert}
          title="The releases cannot be compared"
          text={reply.error.text}
        >
          <OpenButtons />
        </EmptyState>
      )}
      {reply?.ok && (
        <ComparisonBody comparison={reply.value} chosenPath={chosenPath} onChoose={setChosenPath} />
      )}
    </>
  );
}

/** The open releases. While the view is hidden, a rebuild does not start another comparison. */
function useReleaseNames(): string[] {
  const isShown = useLayoutStore((state) => state.fullView === 'compare');
  const latest = useWorkspaceStore((state) => state.workspace);
  const [workspace, setWorkspace] = useState(latest);
  if (isShown && workspace !== latest) setWorkspace(latest);
  return useMemo(() => inOrderOfAge(releaseNames(workspace)), [workspace]);
}

/** Two releases side by side, in the whole window. */
export function CompareView(): ReactNode {
  const names = useReleaseNames();
  const [chosen, setChosen] = useState<BeforeAfter<string> | null>(null);
  const pair = pairToCompare(names, chosen);
  if (pair) return <Compared names={names} pair={pair} onChoose={setChosen} />;
  const open = names[0] === undefined ? 'No release is open.' : `Only release ${names[0]} is open.`;
  return (
    <>
      <FullViewBar title={TITLE}>
        <span className="spacer" />
      </FullViewBar>
      <EmptyState
        icon={GitCompareArrows}
        title="Open two releases to compare them"
        text={`${open} Open or drop each release's folder or zip, with its source maps.`}
      >
        <OpenButtons />
      </EmptyState>
    </>
  );
}
