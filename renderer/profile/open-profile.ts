import type { ProfileFunction, ProfileSummary } from '../../app/api/profile';
import { attemptAsync, unwrap } from '../../app/base/failure';
import type { Command } from '../core/commands/command';
import { showFullView, useLayoutStore } from '../core/layout-store';
import { notify } from '../core/notice-store';
import { selectGenerated } from '../core/selection/select';
import { useWorkspaceStore } from '../core/workspace/workspace-store';
import { host } from '../host';
import { pickFiles } from '../host/browser-files';
import { isProfile } from '../host/profile-file';
import { createRequestTokens } from '../host/request-token';
import { NO_PROFILE, useProfileStore } from './profile-store';
import { sendProfile } from './send-profile';

const startRequest = createRequestTokens();
/** The ID that the engine has for each file. */
const sentProfiles = new WeakMap<File, Promise<string>>();

async function requestSummary(file: File): Promise<ProfileSummary> {
  const builds = [...useProfileStore.getState().chosenBuilds.values()];
  const sent = sentProfiles.get(file);
  const reply = sent && (await host.call('summariseProfile', { profile: await sent, builds }));
  // An engine that has restarted, or serves many windows, may no longer have the profile.
  if (reply && (reply.ok || reply.error.code !== 'unknown-profile')) return unwrap(reply);
  const sending = sendProfile(file);
  sentProfiles.set(file, sending);
  return unwrap(await host.call('summariseProfile', { profile: await sending, builds }));
}

async function refreshProfile(): Promise<void> {
  const request = startRequest();
  const { file } = useProfileStore.getState();
  if (!file) return;
  const summary = await attemptAsync(() => requestSummary(file));
  if (request.isCurrent()) useProfileStore.setState({ summary, selected: null });
}

function openProfile(file: File): Promise<void> {
  useProfileStore.setState({ ...NO_PROFILE, file });
  showFullView('profile');
  return refreshProfile();
}

/** Opens the first profile among some files, and returns the files that are not profiles. */
export async function takeProfiles(files: readonly File[]): Promise<File[]> {
  const areProfiles = await Promise.all(files.map(isProfile));
  const [first, second] = files.filter((_, index) => areProfiles[index]);
  if (first) openProfile(first);
  if (first && second) {
    const text = `The window shows one profile at a time, so only ${first.name} was opened.`;
    notify({ code: 'bad-request', text });
  }
  return files.filter((_, index) => !areProfiles[index]);
}

export function closeProfile(): void {
  startRequest();
  useProfileStore.setState(NO_PROFILE);
  if (useLayoutStore.getState().fullView === 'profile') showFullView(null);
}

export function chooseBuild(url: string, build: string): Promise<void> {
  const chosenBuilds = new Map(useProfileStore.getState().chosenBuilds);
  if (build === '') chosenBuilds.delete(url);
  else chosenBuilds.set(url, build);
  useProfileStore.setState({ chosenBuilds });
  return refreshProfile();
}

/** Shows a function in the editors, or says why it has no code. */
export async function showFunction(selected: ProfileFunction): Promise<void> {
  useProfileStore.setState({ selected });
  const { build, recorded, original, match, reasons } = selected;
  if (build && recorded.position)
    await selectGenerated(build, recorded.position, { original, match, reasons });
  else if (reasons[0]) notify(reasons[0]);
}

async function pickProfile(): Promise<void> {
  const [file] = await pickFiles(false);
  if (file) await openProfile(file);
}

const hasProfile = (): boolean => useProfileStore.getState().file !== null;

export const OPEN_PROFILE: Command = { title: 'Open a profile', keys: [], run: pickProfile };
export const SHOW_PROFILE: Command = {
  title: "Show the profile's functions",
  keys: ['Alt+R'],
  run: () => showFullView('profile'),
  isAvailable: hasProfile,
};
export const PROFILE_COMMANDS: readonly Command[] = [
  OPEN_PROFILE,
  SHOW_PROFILE,
  { title: 'Close the profile', keys: [], run: closeProfile, isAvailable: hasProfile },
];

useWorkspaceStore.subscribe(({ workspaceRevision }, before) => {
  if (workspaceRevision !== before.workspaceRevision) refreshProfile();
});
