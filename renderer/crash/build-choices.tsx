import { Package } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  confidenceTextOf,
  describeCertainty,
  describeFit,
  describeOption,
} from '../../app/api/present/confidence-text';
import type { BuildChoice } from '../../app/api/report';
import { ConfidenceBadge } from '../design/confidence-badge';
import { BuildMenu } from './build-picker';

function BuildChoiceView({ choice }: { readonly choice: BuildChoice }): ReactNode {
  const { winner, options, file, certainty } = choice;
  const [first, second] = options;
  if (!first) return null;
  const explanation = describeCertainty(choice);
  return (
    <details className="build-choice">
      <summary title={file ?? undefined}>
        <Package />
        <span className="clipped">{certainty ? first.name : `Not used: ${first.name}`}</span>
        {certainty && <ConfidenceBadge {...confidenceTextOf(choice)} />}
      </summary>
      {winner && <p>{winner.why}</p>}
      {certainty && first.fit && <p>{describeFit(first)} this release.</p>}
      {explanation && explanation !== winner?.why && <p>{explanation}</p>}
      {certainty && second && <p>Next best: {describeOption(second)}</p>}
      {choice.doubts.map(({ text }) => (
        <p key={text}>{text}</p>
      ))}
      {first.debugId && <p className="code">{first.debugId}</p>}
      {(second || !winner || winner.basis === 'override') && <BuildMenu choice={choice} />}
    </details>
  );
}

/** For each generated file of a trace: the build that was chosen, why, and the alternatives. */
export function BuildChoices({ choices }: { readonly choices: readonly BuildChoice[] }): ReactNode {
  return choices.map((choice) => <BuildChoiceView key={choice.key} choice={choice} />);
}
