import { FolderOpen, TriangleAlert, Undo2, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Report } from '../../app/api/report';
import { plural } from '../../app/base/wording/quantities';
import { Button } from '../design/button';
import { useStore } from '../store';

const TITLES: Record<string, string> = {
  'poor-fit': 'This looks like the wrong build',
  'other-traces': 'This looks like the wrong build',
  'version-mismatch': 'This is another version',
  'name-mismatch': 'This build fits, under another name',
  'map-mismatch': 'The map does not match its bundle',
  'debug-id-mismatch': 'The map does not match its bundle',
  'not-bytecode-map': 'This looks like the wrong map',
  'build-tie': 'More than one build fits',
  corrected: 'A correction is applied',
};

/** One banner for the whole report, about the first build that is in doubt. */
export function DoubtBanner({ report }: { readonly report: Report }): ReactNode {
  const decide = useStore((store) => store.decide);
  const choose = useStore((store) => store.choose);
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
        <TriangleAlert /> {TITLES[doubts[0]?.code ?? ''] ?? 'This build is a guess'}
      </h2>
      {doubts.map(({ text }) => (
        <p key={text}>{text}</p>
      ))}
      {correction && !correction.isApplied && <p>{correction.text}</p>}
      {others > 0 && <p>Also in doubt: {plural(others, 'other file')}.</p>}
      <div className="doubt-actions">
        <Button icon={FolderOpen} label="Open another build…" onClick={() => choose('folder')} />
        {correction && (
          <Button
            icon={correction.isApplied ? Undo2 : WandSparkles}
            label={correction.isApplied ? 'Undo correction' : 'Apply correction'}
            onClick={() => decide(key, { correct: !correction.isApplied })}
          />
        )}
      </div>
    </div>
  );
}
