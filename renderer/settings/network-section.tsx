import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { NetworkSettings } from '../../app/api/network-settings';
import { Button } from '../design/button';
import { draftsOf, type NetworkDraft, newDraft, settingsOf } from './network-drafts';
import { NetworkRow, replaced } from './network-row';
import './network-section.css';

interface Props {
  readonly value: NetworkSettings;
  /** The value is as typed. `NETWORK_SETTINGS` must accept it before it is used or stored. */
  readonly onChange: (value: NetworkSettings) => void;
}

const LISTS = [
  {
    list: 'symbolServers',
    title: 'Symbol servers',
    hint: 'Asked for a map by its debug ID. A bucket will do.',
    noun: 'server',
    example: 'https://symbols.example.com/',
  },
  {
    list: 'allowedPrefixes',
    title: 'Allowed URL prefixes',
    hint: 'Bundles, maps and sources below these may be fetched.',
    noun: 'prefix',
    example: 'https://example.com/assets/',
  },
  {
    list: 'rewrites',
    title: 'Rewrites',
    hint: 'Read a public URL from a private place or a folder.',
    noun: 'rewrite',
    example: 'https://example.com/assets/',
  },
] as const;

/** The form for what may be fetched. It has no heading of its own. */
export function NetworkSection({ value, onChange }: Props): ReactNode {
  const [drafts, setDrafts] = useState(() => draftsOf(value));
  const change = (now: NetworkDraft[]): void => {
    setDrafts(now);
    const lists = settingsOf(now);
    if (JSON.stringify(lists) !== JSON.stringify(settingsOf(drafts)))
      onChange({ ...value, ...lists });
  };
  const isOffline = LISTS.every(({ list }) => value[list].length === 0);
  return (
    <div className="network-section">
      <p className="quiet" role="status">
        {isOffline
          ? 'Mapscope is offline. It makes no request until you name a place here.'
          : 'Mapscope asks only these places, and only for what the opened files lack.'}
      </p>
      {LISTS.map(({ list, title, hint, noun, example }) => (
        <fieldset key={list} className="network-list" aria-label={title}>
          <div className="network-list-head">
            <div>
              <p className="network-title">{title}</p>
              <p className="quiet">{hint}</p>
            </div>
            <Button
              icon={Plus}
              label={`Add ${noun}`}
              onClick={() => change([...drafts, newDraft(list)])}
            />
          </div>
          {drafts
            .filter((draft) => draft.list === list)
            .map((draft) => (
              <NetworkRow
                key={draft.key}
                value={draft}
                noun={noun}
                example={example}
                onChange={(now) => change(replaced(drafts, draft, now))}
              />
            ))}
        </fieldset>
      ))}
    </div>
  );
}
