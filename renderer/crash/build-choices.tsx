import { Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeCertainty } from '../../app/api/present/confidence-text';
import { formatFit } from '../../app/api/present/frame-text';
import type { BuildChoice, BuildOption } from '../../app/api/report';
import { useStore } from '../store';
import { ConfidenceBadge } from './confidence-badge';

const AUTOMATIC = '';

function describe(option: BuildOption): string {
  return [option.name, formatFit(option)].filter(Boolean).join(' · ');
}

function Override({
  choice: { key, winner, options },
}: {
  readonly choice: BuildChoice;
}): ReactNode {
  const decideBuild = useStore((store) => store.decideBuild);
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

function Choice({ choice }: { readonly choice: BuildChoice }): ReactNode {
  const { winner, options, file, certainty, tie } = choice;
  const [first, second] = options;
  if (!first) return null;
  const explanation = describeCertainty(choice);
  // What calls for action is shown without a click.
  const isPressing = certainty?.level === 'unconfirmed' || tie !== null;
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
        {!isPressing && explanation && explanation !== winner?.why && <p>{explanation}</p>}
        {winner && second && <p>Runner-up: {describe(second)}</p>}
        {choice.doubts.map(({ text }) => (
          <p key={text}>{text}</p>
        ))}
        {first.debugId && <p className="code">{first.debugId}</p>}
        {(second || !winner || winner.basis === 'override') && <Override choice={choice} />}
      </details>
      {isPressing && explanation && <p className="build-advice">{explanation}</p>}
    </>
  );
}

/** For each generated file of a trace: which build won, why, and what else it could be. */
export function BuildChoices({ choices }: { readonly choices: readonly BuildChoice[] }): ReactNode {
  return choices.map((choice) => <Choice key={choice.key} choice={choice} />);
}
