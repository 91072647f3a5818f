import type { HostApi } from '../../app/api/host-api';
import { attempt, attemptAsync, Failure, type Result, unwrap } from '../../app/base/failure';
import { lazy } from '../../app/base/support/lazy';
import { download, expandFolders, pickFiles } from './browser-files';

/** Smaller requests to save state use `keepalive`, so that they finish even if the page closes. */
const MAX_KEEPALIVE_CHARACTERS = 4096;

function address(route: string, query: Record<string, string> = {}): string {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  return `/api/${route}?${new URLSearchParams({ ...query, token })}`;
}

async function post<T>(
  route: string,
  query?: Record<string, string>,
  body?: BodyInit,
): Promise<Result<T>> {
  try {
    const keepalive = route === 'memory' && String(body).length < MAX_KEEPALIVE_CHARACTERS;
    const response = await fetch(address(route, query), { method: 'POST', body, keepalive });
    return await response.json();
  } catch {
    const text =
      'The Mapscope server does not answer. Run "mapscope serve" again, and open its new address.';
    return { ok: false, error: { code: 'server-gone', text } };
  }
}

/** Sends files to the server, and opens each dropped file or folder there. */
function upload(files: readonly File[], role: 'artifacts' | 'sources'): Promise<Result<null>> {
  return attemptAsync(async () => {
    const drop = crypto.randomUUID().slice(0, 8);
    const tops = new Set<string>();
    for await (const { path, file } of expandFolders(files)) {
      unwrap(await post('upload', { name: `${drop}/${path}` }, file));
      tops.add(path.split('/')[0] ?? path);
    }
    if (tops.size === 0 && files.length > 0)
      throw new Failure('empty-folder', 'That folder has no files.');
    for (const top of tops) unwrap(await post('open-upload', { name: `${drop}/${top}`, role }));
    return null;
  });
}

/** The host for a browser. It talks to `mapscope serve` over HTTP. */
export function createBrowserHost(): HostApi<File> {
  const events = lazy(() => new EventSource(address('events')));
  return {
    call: (method, request) => post('call', { method }, JSON.stringify(request)),
    memory: (method, request) => post('memory', { method }, JSON.stringify(request)),
    openInEditor: null,
    openCommitLink: null,
    choose: async (kind) =>
      upload(await pickFiles(kind !== 'files'), kind === 'sources' ? kind : 'artifacts'),
    openDropped: (files) => upload(files, 'artifacts'),
    openSample: () => post('open-sample'),
    copyText: async (text) => {
      try {
        await navigator.clipboard.writeText(text);
        return { ok: true, value: null };
      } catch {
        const text = 'The browser refused to copy. Allow this page to use the clipboard.';
        return { ok: false, error: { code: 'no-clipboard', text } };
      }
    },
    saveText: async (suggestedName, text) => attempt(() => download(suggestedName, text)),
    askTool: null,
    subscribe: (listener) => {
      events().addEventListener('message', ({ data }) => listener(JSON.parse(data)));
    },
  };
}
