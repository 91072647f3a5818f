import { FolderOpen, TriangleAlert, Undo2, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Report } from '../../app/api/report';
import { REASON_TITLES } from '../../app/base/reason-codes';
import { plural } from '../../app/base/wording/quantities';
import { choosePaths } from '../core/workspace/workspace-store';
import { Button } from '../design/button';
import { decideBuild } from './submit-report';

/** One banner for the whole report, about the first build that is in doubt. */
export function DoubtBanner({ report }: { readonly report: Report }): ReactNode {
  const doubted = report.traces
    .flatMap(({ builds }) => builds)
    .filter(({ doubts }) => doubts.length > 0);
  const [choice] = doubted;
  if (!choice) return null;
  const { key, doubts, correction } = choice;
  const others = new Set(doubted.map((each) => each.key)).size - 1;

  return (
    <div className="doubt-banner" role="alert">
      <h2>
        <TriangleAlert /> {doubts[0] && REASON_TITLES[doubts[0].code]}
      </h2>
      {doubts.map(({ text }) => (
        <p key={text}>{text}</p>
      ))}
      {correction && !correction.isApplied && <p>{correction.text}</p>}
      {others > 0 && <p>Also in doubt: {plural(others, 'other file')}.</p>}
      <div className="doubt-actions">
        <Button
          icon={FolderOpen}
          label="Open another build…"
          onClick={() => choosePaths('folder')}
        />
        {correction && (
          <Button
            icon={correction.isApplied ? Undo2 : WandSparkles}
            label={correction.isApplied ? 'Undo correction' : 'Apply correction'}
            onClick={() => decideBuild(key, { correct: !correction.isApplied })}
          />
        )}
      </div>
    </div>
  );
}
