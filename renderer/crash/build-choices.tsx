import { Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeCertainty } from '../../app/api/present/confidence-text';
import { formatFit } from '../../app/api/present/frame-text';
import type { BuildChoice, BuildOption } from '../../app/api/report';
import { ConfidenceBadge } from './confidence-badge';
import { decideBuild } from './submit-report';

const AUTOMATIC = '';

function describe(option: BuildOption): string {
  return [option.name, formatFit(option)].filter(Boolean).join(' · ');
}

function Override({
  choice: { key, winner, options },
}: {
  readonly choice: BuildChoice;
}): ReactNode {
  return (
    <select
      className="field"
      aria-label="Build to use"
      value={winner?.basis === 'override' ? options[0]?.id : AUTOMATIC}
      onChange={({ target }) => decideBuild(key, { build: target.value || undefined })}
    >
      <option value={AUTOMATIC}>Choose automatically</option>
      {options.map((option) => (
        <option key={option.id} value={option.id}>
          {describe(option)}
        </option>
      ))}
    </select>
  );
}

function BuildChoiceView({ choice }: { readonly choice: BuildChoice }): ReactNode {
  const { winner, options, file, certainty, tie } = choice;
  const [first, second] = options;
  if (!first) return null;
  const explanation = describeCertainty(choice);
  // An explanation that asks the user to act is shown even while the details are collapsed.
  const needsAction = certainty?.level === 'unconfirmed' || tie !== null;
  return (
    <>
      <details className="build-choice">
        <summary title={file ?? undefined}>
          <Package />
          <span className="clipped">{winner ? first.name : `Not used: ${first.name}`}</span>
          {certainty && <ConfidenceBadge certainty={certainty} />}
        </summary>
        {winner && <p>{winner.why}</p>}
        {winner && first.fit && <p>Frames: {formatFit(first)}.</p>}
        {!needsAction && explanation && explanation !== winner?.why && <p>{explanation}</p>}
        {winner && second && <p>Runner-up: {describe(second)}</p>}
        {choice.doubts.map(({ text }) => (
          <p key={text}>{text}</p>
        ))}
        {first.debugId && <p className="code">{first.debugId}</p>}
        {(second || !winner || winner.basis === 'override') && <Override choice={choice} />}
      </details>
      {needsAction && explanation && <p className="build-advice">{explanation}</p>}
    </>
  );
}

/** For each generated file of a trace: the build that was chosen, why, and the alternatives. */
export function BuildChoices({ choices }: { readonly choices: readonly BuildChoice[] }): ReactNode {
  return choices.map((choice) => <BuildChoiceView key={choice.key} choice={choice} />);
}
