import { CircleCheck, CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { problemText } from '../../../app/api/present/problem-text';
import type { Problem } from '../../../app/api/problems';
import { useShownFields } from './playground-fields';
import { editPlayground, MAPPED_FILE, moveCaret, usePlaygroundStore } from './playground-runner';
import { ResetButton } from './reset-button';

function Problems({ problems }: { readonly problems: readonly Problem[] }): ReactNode {
  if (problems.length === 0) {
    return (
      <p className="learn-note learn-good">
        <CircleCheck /> The validator finds no problems.
      </p>
    );
  }
  return (
    <ul className="learn-stack" aria-label="Problems in the mappings">
      {problems.map((problem) => {
        const isError = problem.severity === 'error';
        return (
          <li key={problem.code} className={`learn-note ${isError ? 'learn-bad' : 'learn-doubt'}`}>
            {isError ? <CircleX /> : <TriangleAlert />}
            <span>
              <strong>{isError ? 'Error.' : 'Warning.'}</strong> {problemText(problem)}
            </span>
          </li>
        );
      })}
    </ul>
  );
}

export function MappingsMode(): ReactNode {
  const mappings = useShownFields('mappings').mappings ?? MAPPED_FILE.map.mappings;
  const problems = usePlaygroundStore((playground) => playground.problems);
  return (
    <>
      <p>
        This is the <code>mappings</code> field of a real map. The caret selects a segment. Change
        the first <code>AAAA</code> to <code>AAAC</code>, or take out a <code>;</code>, and watch
        every later link move.
      </p>
      <textarea
        aria-label="The mappings string"
        spellCheck={false}
        value={mappings}
        onChange={({ target }) => editPlayground('mappings', { mappings: target.value })}
        onSelect={({ currentTarget }) => moveCaret(currentTarget.selectionStart)}
      />
      <ResetButton field="mappings" />
      <div role="status">{problems && <Problems problems={problems} />}</div>
    </>
  );
}
