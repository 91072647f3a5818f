import { Boxes, ChevronDown, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Report } from '../../../app/api/report';
import { useReportStore } from '../report-store';
import { switchRelease } from './switch-release';
import { useHasSeveralReleases, useReleaseNames } from './use-release-names';
import { useShownRelease } from './use-shown-release';
import './shown-release.css';

/** The release that the crash on screen was looked up in, if the editors show another. */
function otherReleaseOf(report: Report | null, shown: string | null): string | null {
  const used = (report?.traces ?? [])
    .flatMap(({ builds }) => builds)
    .flatMap(({ winner, options }) => (winner && options[0] ? options[0].release : []));
  return shown === null || used.includes(shown) ? null : (used[0] ?? null);
}

/** Lies unseen over the release's name, which is drawn in its place. */
function ReleaseMenu({ shown }: { readonly shown: string }): ReactNode {
  const names = useReleaseNames();
  return (
    <select
      aria-label="Release to show"
      value={shown}
      onChange={({ target }) => switchRelease(target.value)}
    >
      {(names.includes(shown) ? names : [shown, ...names]).map((name) => (
        <option key={name} value={name} label={name} />
      ))}
    </select>
  );
}

interface Props {
  /** Lets the user show the same code in another release. */
  readonly hasMenu?: boolean;
  /** Says in words, and not only in a tooltip, that the crash is shown in another release. */
  readonly explainsDifference?: boolean;
}

/** Names the release whose code is on screen, and warns if the crash's frames are from another. */
export function ShownRelease({ hasMenu = false, explainsDifference = false }: Props): ReactNode {
  const name = useShownRelease();
  const other = useReportStore(({ report }) => otherReleaseOf(report, name));
  const canSwitch = useHasSeveralReleases() && hasMenu;
  if (name === null) return null;
  const difference = other === null ? '' : `, but the crash's frames are from ${other}`;
  const description = `Release ${name}${difference}`;
  const Icon = other === null ? Boxes : TriangleAlert;
  return (
    <span className="shown-release" data-differs={other !== null} title={description}>
      <Icon aria-label={other === null ? 'Release' : "Not the crash's release"} />
      <span className="clipped">{explainsDifference ? description : name}</span>
      {canSwitch && <ChevronDown />}
      {canSwitch && <ReleaseMenu shown={name} />}
    </span>
  );
}
