import type { HostApi, HostEvent } from '../../app/api/host-api';
import { isLessonFile, lessonEvent } from '../../app/api/lesson-file';
import {
  attempt,
  attemptAsync,
  Failure,
  type Reason,
  type Result,
  unwrap,
} from '../../app/base/failure';
import { lazy } from '../../app/base/support/lazy';
import { download, expandFolders, pickFiles, readLesson } from './browser-files';
import { isProfile } from './profile-file';
import { serverToken } from './server-token';

/** Smaller requests to save state use `keepalive`, so that they finish even if the page closes. */
const MAX_KEEPALIVE_CHARACTERS = 4096;

const NO_TOKEN: Reason = {
  code: 'no-token',
  text: 'This browser lacks the server’s token. Open the full address that "mapscope serve" printed, and then this one again.',
};

const listeners: Array<(event: HostEvent) => void> = [];

function emit(event: HostEvent): void {
  for (const listener of listeners) listener(event);
}

function address(route: string, query: Record<string, string> = {}): string {
  const token = serverToken();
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
    return response.status === 401 ? { ok: false, error: NO_TOKEN } : await response.json();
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

/** Uploads the builds among some files. A lesson is read here, since only this page needs it. */
async function openFiles(files: readonly File[]): Promise<Result<null>> {
  const builds = files.filter(({ name }) => !isLessonFile(name));
  const uploaded = await upload(builds, 'artifacts');
  for (const file of files.filter(({ name }) => isLessonFile(name)))
    emit(lessonEvent(await attemptAsync(() => readLesson(file))));
  return uploaded;
}

async function emitProfile(name: string, content: Pick<Blob, 'arrayBuffer'>): Promise<void> {
  const bytes = new Uint8Array(await content.arrayBuffer());
  emit({ type: 'reports', reports: [{ name, bytes }] });
}

async function openChosen(files: readonly File[]): Promise<Result<null>> {
  const areProfiles = await Promise.all(files.map(isProfile));
  const opened = await openFiles(files.filter((_, index) => !areProfiles[index]));
  const profile = files[areProfiles.indexOf(true)];
  if (profile) await emitProfile(profile.name, profile);
  return opened;
}

async function receive(event: HostEvent): Promise<void> {
  if (event.type !== 'profile') return emit(event);
  try {
    await emitProfile(event.name, await fetch(address('profile')));
  } catch {
    const text = `The server could not read ${event.name}. Drop it on this page instead.`;
    emit({ type: 'notice', reason: { code: 'unreadable', text } });
  }
}

/** The host for a browser. It talks to `mapscope serve` over HTTP. */
export function createBrowserHost(): HostApi<File> {
  const listenToServer = lazy(() =>
    new EventSource(address('events')).addEventListener('message', ({ data }) =>
      receive(JSON.parse(data)),
    ),
  );
  return {
    call: (method, request) => post('call', { method }, JSON.stringify(request)),
    memory: (method, request) => post('memory', { method }, JSON.stringify(request)),
    openInEditor: null,
    openCommitLink: null,
    choose: async (kind) => {
      const files = await pickFiles(kind !== 'files');
      if (kind === 'files') return openChosen(files);
      return upload(files, kind === 'sources' ? kind : 'artifacts');
    },
    openDropped: openFiles,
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
      listeners.push(listener);
      listenToServer();
    },
  };
}
