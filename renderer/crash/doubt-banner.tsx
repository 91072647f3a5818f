import { FolderOpen, OctagonX, TriangleAlert, Undo2, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { isMismatch, titleOfDoubt, verdictOfReasons } from '../../app/api/present/verdict-text';
import type { BuildChoice } from '../../app/api/report';
import type { ReasonCode } from '../../app/base/reason-codes';
import { plural } from '../../app/base/wording/quantities';
import { choosePaths } from '../core/workspace/workspace-store';
import { Button } from '../design/button';
import { BuildButtons } from './build-picker';
import { decideBuild } from './submit-report';

/** The doubts that go away once the user says which build crashed. */
const SETTLED_BY_CHOOSING: readonly ReasonCode[] = ['build-tie', 'name-mismatch', 'no-file-name'];

interface Props {
  /** The builds of a crash or of a log. Those with no doubts are ignored. */
  readonly choices: readonly BuildChoice[];
  /** A first sentence, such as how many of a log's crashes are affected. */
  readonly lead?: string;
}

function isWrong({ doubts }: BuildChoice): boolean {
  return isMismatch(verdictOfReasons(doubts));
}

/** One banner, about the build that is most in doubt. */
export function DoubtBanner({ choices, lead }: Props): ReactNode {
  const doubted = choices.filter(({ doubts }) => doubts.length > 0);
  const choice = doubted.find(isWrong) ?? doubted[0];
  if (!choice) return null;
  const { key, doubts, correction } = choice;
  const others = new Set(doubted.map((each) => each.key)).size - 1;
  const canChoose = doubts.some(({ code }) => SETTLED_BY_CHOOSING.includes(code));

  return (
    <div className={`doubt-banner tone-${isWrong(choice) ? 'bad' : 'caution'}`} role="alert">
      <h2>
        {isWrong(choice) ? <OctagonX /> : <TriangleAlert />} {doubts[0] && titleOfDoubt(doubts[0])}
      </h2>
      {lead && <p>{lead}</p>}
      {doubts.map(({ text }) => (
        <p key={text}>{text}</p>
      ))}
      {correction && !correction.isApplied && <p>{correction.text}</p>}
      {others > 0 && <p>Also in doubt: {plural(others, 'other file')}.</p>}
      <div className="doubt-actions">
        {canChoose && <BuildButtons choice={choice} />}
        <Button
          icon={FolderOpen}
          label="Open another release…"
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
