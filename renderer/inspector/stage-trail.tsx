import { ChevronRight, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { splitStageId, stageId } from '../../app/api/stage-id';
import { formatPosition } from '../../app/base/position';
import { linkSelection } from '../core/selection/selection-slice';
import { Button } from '../design/button';
import { useStore } from '../store';

const FONT_SIZE = 12;
/** Any larger, and it no longer fits in the bar. */
const MAX_ZOOM = 1.5;

/** The files that the selection passes through in a chain. Each can be opened with its own map. */
export function StageTrail({ zoom }: { readonly zoom: number }): ReactNode {
  const selection = useStore(linkSelection);
  const selectGenerated = useStore((store) => store.selectGenerated);
  const selectInFirstStage = useStore((store) => store.selectInFirstStage);
  if (!selection) return null;
  const { build, link } = selection;
  const isLaterStage = splitStageId(build).length > 1;
  if (link.stages.length < 2 && !isLaterStage) return null;

  return (
    <nav className="stage-trail" aria-label="Stages of the chain">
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
