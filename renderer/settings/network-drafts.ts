import { isWebUrl } from '../../app/api/network-problems';
import type { HeaderSetting, NetworkSettings } from '../../app/api/network-settings';

export type ListName = 'symbolServers' | 'allowedPrefixes' | 'rewrites';

export interface HeaderDraft extends HeaderSetting {
  readonly key: number;
}

/** A row of the form as it is typed, which may not be a valid setting yet. */
export interface NetworkDraft {
  readonly key: number;
  readonly list: ListName;
  readonly url: string;
  /** Empty except in a rewrite. */
  readonly to: string;
  readonly headers: readonly HeaderDraft[];
}

let lastKey = 0;

export function newHeader(header: HeaderSetting = { name: '', variable: '' }): HeaderDraft {
  return { ...header, key: ++lastKey };
}

export function newDraft(
  list: ListName,
  url = '',
  to = '',
  headers: HeaderSetting[] = [],
): NetworkDraft {
  return { key: ++lastKey, list, url, to, headers: headers.map((header) => newHeader(header)) };
}

export function draftsOf(settings: NetworkSettings): NetworkDraft[] {
  return [
    ...(['symbolServers', 'allowedPrefixes'] as const).flatMap((list) =>
      settings[list].map(({ url, headers }) => newDraft(list, url, '', headers)),
    ),
    ...settings.rewrites.map(({ from, to, headers }) => newDraft('rewrites', from, to, headers)),
  ];
}

export function takesHeaders({ list, to }: NetworkDraft): boolean {
  return list !== 'rewrites' || isWebUrl(to);
}

function headersOf(draft: NetworkDraft): { headers?: HeaderSetting[] } {
  const headers = draft.headers
    .filter(({ name, variable }) => name !== '' || variable !== '')
    .map(({ name, variable }) => ({ name, variable }));
  return headers.length > 0 && takesHeaders(draft) ? { headers } : {};
}

/**
 * Leaves out only blank rows. An invalid row must make saving fail, and not be dropped silently.
 */
export function settingsOf(drafts: readonly NetworkDraft[]): Pick<NetworkSettings, ListName> {
  const filled = (list: ListName): NetworkDraft[] =>
    drafts.filter((draft) => draft.list === list && (draft.url !== '' || draft.to !== ''));
  const prefixes = (list: ListName): NetworkSettings['allowedPrefixes'] =>
    filled(list).map((draft) => ({ url: draft.url, ...headersOf(draft) }));
  return {
    symbolServers: prefixes('symbolServers'),
    allowedPrefixes: prefixes('allowedPrefixes'),
    rewrites: filled('rewrites').map((draft) => ({
      from: draft.url,
      to: draft.to,
      ...headersOf(draft),
    })),
  };
}
