import { ChevronRight, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { splitStageId, stageId } from '../../app/api/stage-id';
import { formatPosition } from '../../app/base/position';
import { selectGenerated, selectInFirstStage } from '../core/selection/select';
import { linkSelection, useSelectionStore } from '../core/selection/selection-store';
import { Button } from '../design/button';

const FONT_SIZE = 12;
/** At a larger zoom the breadcrumbs do not fit in the bar. */
const MAX_ZOOM = 1.5;

/** The files that the selection passes through in a chain. Each can be opened with its own map. */
export function StageBreadcrumbs({ zoom }: { readonly zoom: number }): ReactNode {
  const selection = useSelectionStore(linkSelection);
  if (!selection) return null;
  const { build, link } = selection;
  const isLaterStage = splitStageId(build).length > 1;
  if (link.stages.length < 2 && !isLaterStage) return null;

  return (
    <nav className="stage-breadcrumbs" aria-label="Stages of the chain">
      {isLaterStage && (
        <Button
          icon={Undo2}
          label="Back to the first stage"
          look="icon"
          onClick={selectInFirstStage}
        />
      )}
      {link.stages.map(({ key, file, map, position }) => (
        <button
          key={key}
          type="button"
          className="code"
          style={{ fontSize: FONT_SIZE * Math.min(zoom, MAX_ZOOM) }}
          title={`Inspect ${map}`}
          aria-current={key === null}
          onClick={() => selectGenerated(stageId(build, key), position)}
        >
          {key !== null && <ChevronRight />}
          <span className="clipped">
            {file}:{formatPosition(position)}
          </span>
        </button>
      ))}
    </nav>
  );
}
