import { attemptAsync } from '../../../app/base/failure';
import { useLayoutStore } from '../../core/layout-store';
import { orNotify } from '../../core/notice-store';
import type { SelectionHistory } from '../../core/selection/selection-history';
import { useSelectionStore } from '../../core/selection/selection-store';
import { createRequestTokens } from '../../host/request-token';
import { useLearnStore } from '../../learn/learn-location';
import { isFramePending, onReportChange } from '../pending-report';
import { type Address, formatAddress, NOTHING, parseAddress } from './address';
import { currentAddress } from './current-address';
import { goToAddress } from './go-to-address';

/** Browsers limit how often a page may change its address, and a held arrow key would exceed that. */
const REPLACE_MILLISECONDS = 350;

/** What the window showed when the address was last updated. */
interface Shown {
  readonly address: Address;
  readonly history: SelectionHistory;
}

const startReading = createRequestTokens();
const startFollowing = createRequestTokens();
let shown: Shown = { address: NOTHING, history: useSelectionStore.getState().history };
let isFollowing = false;
let replaceTimer: ReturnType<typeof setTimeout> | undefined;

async function readShown(): Promise<Shown> {
  const { history } = useSelectionStore.getState();
  return { address: await currentAddress(), history };
}

function urlOfShown(): string {
  return location.pathname + location.search + formatAddress(shown.address);
}

function cancelReplace(): void {
  clearTimeout(replaceTimer);
  replaceTimer = undefined;
}

function replaceAddress(): void {
  cancelReplace();
  history.replaceState(null, '', urlOfShown());
}

/** The browser's history merges the same small moves as Mapscope's own Back and Forward do. */
function isSmallMove(from: Shown, to: Shown): boolean {
  if (from.address.kind === 'view' && to.address.kind === 'view')
    return from.address.view === to.address.view;
  if (from.address.kind !== 'position' || to.address.kind !== 'position') return false;
  const [before, after] = [from, to].map(({ history }) => history.entries[history.index - 1]);
  return from.history.index === to.history.index && before === after;
}

async function updateAddress(): Promise<void> {
  const request = startReading();
  // Wait until all the stores that one action changes have been changed.
  await Promise.resolve();
  if (isFollowing || isFramePending() || !request.isCurrent()) return;
  const now = await readShown();
  if (isFollowing || !request.isCurrent()) return;
  const before = shown;
  if (formatAddress(now.address) === formatAddress(before.address)) shown = now;
  else if (isSmallMove(before, now)) {
    shown = now;
    replaceTimer ??= setTimeout(replaceAddress, REPLACE_MILLISECONDS);
  } else {
    if (replaceTimer) replaceAddress();
    shown = now;
    // Back could not return to the empty window that came before the first selection.
    if (location.hash === '' && now.address.kind === 'position') replaceAddress();
    else history.pushState(null, '', urlOfShown());
  }
}

async function followAddress(isAtStart = false): Promise<void> {
  const request = startFollowing();
  cancelReplace();
  isFollowing = true;
  const followed = await attemptAsync(async () => {
    const address = parseAddress(location.hash);
    if (!isAtStart || address !== NOTHING) await goToAddress(address, request);
  });
  const now = await readShown();
  if (!request.isCurrent()) return;
  isFollowing = false;
  shown = now;
  // An address that failed stays, so that a reload tries it again.
  if (followed.ok) replaceAddress();
  orNotify(followed);
  await updateAddress();
}

/** Shows what a browser's address names, and from then on keeps the two in step. */
export function connectAddressBar(): Promise<void> {
  window.addEventListener('popstate', () => followAddress());
  useLayoutStore.subscribe(updateAddress);
  useLearnStore.subscribe(updateAddress);
  useSelectionStore.subscribe(updateAddress);
  onReportChange(updateAddress);
  return followAddress(true);
}
