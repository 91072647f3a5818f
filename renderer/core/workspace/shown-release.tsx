import { Boxes, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Report } from '../../../app/api/report';
import { useReportStore } from '../report-store';
import { useShownRelease } from './use-shown-release';
import './shown-release.css';

/** The release that the crash on screen was looked up in, if the editors show another. */
function otherReleaseOf(report: Report | null, shown: string | null): string | null {
  const used = (report?.traces ?? [])
    .flatMap(({ builds }) => builds)
    .flatMap(({ winner, options }) => (winner && options[0] ? options[0].release : []));
  return shown === null || used.includes(shown) ? null : (used[0] ?? null);
}

interface Props {
  /** Says in words, and not only in a tooltip, that the crash is shown in another release. */
  readonly explainsDifference?: boolean;
}

/** Names the release whose code is on screen, and warns if the crash's frames are from another. */
export function ShownRelease({ explainsDifference = false }: Props): ReactNode {
  const name = useShownRelease();
  const other = useReportStore(({ report }) => otherReleaseOf(report, name));
  if (name === null) return null;
  const difference = other === null ? '' : `, but the crash's frames are from ${other}`;
  const description = `Release ${name}${difference}`;
  const Icon = other === null ? Boxes : TriangleAlert;
  return (
    <span className="shown-release" data-differs={other !== null} title={description}>
      <Icon aria-label={other === null ? 'Release' : "Not the crash's release"} />
      <span className="clipped">{explainsDifference ? description : name}</span>
    </span>
  );
}
