import type { ReactNode } from 'react';
import { scriptConfidenceText } from '../../app/api/present/profile-text';
import type { ProfileScript } from '../../app/api/profile';
import { fileNameOf } from '../../app/base/text/paths';
import { ConfidenceBadge } from '../design/confidence-badge';
import { chooseBuild } from './open-profile';
import { useProfileStore } from './profile-store';

function BuildSelect({ script }: { readonly script: ProfileScript }): ReactNode {
  const { url, options, isUsed } = script;
  const chosen = useProfileStore((state) => state.chosenBuilds.get(url)) ?? '';
  return (
    <select
      className="field"
      aria-label={`Build for ${fileNameOf(url) || url}`}
      value={chosen}
      onChange={({ target }) => chooseBuild(url, target.value)}
    >
      <option value="">{isUsed && !chosen ? options[0]?.name : 'Choose a build…'}</option>
      {options.map(({ id, name, fit }) => (
        <option key={id} value={id}>
          Use {name}
          {fit && ` (${fit.fitting} of ${fit.frames} match)`}
        </option>
      ))}
    </select>
  );
}

/** The build of each script, and how sure that is. Doubts come first. */
export function ScriptList({ scripts }: { readonly scripts: readonly ProfileScript[] }): ReactNode {
  const isDoubted = ({ confidence }: ProfileScript): number => Number(confidence === 'doubted');
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys must be able to scroll it.
    <ul className="profile-scripts" aria-label="Scripts" tabIndex={0}>
      {scripts
        .toSorted((a, b) => isDoubted(b) - isDoubted(a))
        .map((script) => {
          const { url, options, confidence, why } = script;
          const text = scriptConfidenceText(script);
          const hasChoice = options.length > 1 || confidence === 'doubted';
          return (
            <li key={url} className={`tone-${text.tone}`}>
              <ConfidenceBadge {...text} />
              <span className="code clipped" title={url}>
                {fileNameOf(url) || url}
              </span>
              <span className="quiet">{why}</span>
              {hasChoice ? <BuildSelect script={script} /> : <span />}
            </li>
          );
        })}
    </ul>
  );
}
