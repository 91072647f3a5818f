import {
  headerNameProblem,
  isWebUrl,
  prefixProblem,
  targetProblem,
  variableProblem,
} from '../../app/api/network-problems';
import type { HeaderSetting, NetworkSettings } from '../../app/api/network-settings';

export type ListName = 'symbolServers' | 'allowedPrefixes' | 'rewrites';

export interface HeaderDraft extends HeaderSetting {
  readonly key: number;
}

/** A row of the form as it is typed, which may not be a valid setting yet. */
export interface Draft {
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

export function newDraft(list: ListName, url = '', to = '', headers: HeaderSetting[] = []): Draft {
  return { key: ++lastKey, list, url, to, headers: headers.map((header) => newHeader(header)) };
}

export function draftsOf(settings: NetworkSettings): Draft[] {
  return [
    ...(['symbolServers', 'allowedPrefixes'] as const).flatMap((list) =>
      settings[list].map(({ url, headers }) => newDraft(list, url, '', headers)),
    ),
    ...settings.rewrites.map(({ from, to, headers }) => newDraft('rewrites', from, to, headers)),
  ];
}

export function takesHeaders({ list, to }: Draft): boolean {
  return list !== 'rewrites' || isWebUrl(to);
}

function headersOf(draft: Draft): { headers?: HeaderSetting[] } {
  const headers = draft.headers
    .filter(({ name, variable }) => !headerNameProblem(name) && !variableProblem(variable))
    .map(({ name, variable }) => ({ name, variable }));
  return headers.length > 0 && takesHeaders(draft) ? { headers } : {};
}

/** The rows that are valid. The rest never leave the form. */
export function settingsOf(drafts: readonly Draft[]): Pick<NetworkSettings, ListName> {
  const valid = (list: ListName): Draft[] =>
    drafts.filter((draft) => draft.list === list && !prefixProblem(draft.url));
  const prefixes = (list: ListName): NetworkSettings['allowedPrefixes'] =>
    valid(list).map((draft) => ({ url: draft.url, ...headersOf(draft) }));
  return {
    symbolServers: prefixes('symbolServers'),
    allowedPrefixes: prefixes('allowedPrefixes'),
    rewrites: valid('rewrites')
      .filter(({ to }) => !targetProblem(to))
      .map((draft) => ({ from: draft.url, to: draft.to, ...headersOf(draft) })),
  };
}
