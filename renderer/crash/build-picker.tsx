import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeOption } from '../../app/api/present/confidence-text';
import type { BuildChoice, BuildOption } from '../../app/api/report';
import { Button } from '../design/button';
import { decideBuild } from './submit-report';

const AUTOMATIC = '';
const MAX_BUTTONS = 3;

interface Props {
  readonly choice: BuildChoice;
}

/** Every build that a file could be. */
export function BuildMenu({ choice: { key, winner, options } }: Props): ReactNode {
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
          {describeOption(option)}
        </option>
      ))}
    </select>
  );
}

/** A button for each build that matches as well as the chosen one, or a menu if they are many. */
export function BuildButtons({ choice }: Props): ReactNode {
  const matching = ({ fit }: BuildOption): number => fit?.fitting ?? 0;
  const [first] = choice.options;
  const best = choice.options.filter((option) => first && matching(option) >= matching(first));
  if (best.length > MAX_BUTTONS) return <BuildMenu choice={choice} />;
  const releasesDiffer =
    best.length > 1 && new Set(best.map(({ release }) => release)).size === best.length;
  return best.map(({ id, release, name }) => (
    <Button
      key={id}
      icon={Check}
      label={`Use ${releasesDiffer ? release : name}`}
      onClick={() => decideBuild(choice.key, { build: id })}
    />
  ));
}
