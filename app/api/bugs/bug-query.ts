import { KEPT } from '../../base/limits';
import { splitCrashes } from '../../reports/crashes';
import { type BugQuery, ID_PREFIXES } from '../known-bugs';
import { choiceOf } from '../present/confidence-text';
import { firstOwnFrame } from '../present/frame-text';
import { headline } from '../present/history-text';
import type { Trace } from '../report';

/** A crash's message in one line, with its original names. */
function messageOf({ translatedMessage, message }: Trace): string {
  return headline(translatedMessage ?? message, '');
}

/** What to look up for the first crash among these traces. Null if it has no `bugId`. */
export function bugQueryOf(traces: readonly Trace[]): BugQuery | null {
  const [crash = []] = splitCrashes(traces);
  const [first] = crash;
  if (!first?.bugId) return null;
  const id = first.bugId;
  const message = messageOf(first);
  const title = (first.bugName ?? message).slice(0, KEPT.messageCharacters);
  const bug = { id, title, message, printedIds: first.printedBugId ? [first.printedBugId] : [] };
  const builds = crash.flatMap((trace) => trace.builds);
  const choice = choiceOf(builds, firstOwnFrame(crash)?.generated?.build);
  const winner = choice?.options[0];
  if (!choice || !winner || choice.doubts.length > 0 || id.startsWith(ID_PREFIXES.printed))
    return { ...bug, releases: [] };
  const releases = choice.tie?.releaseNames ?? [winner.release];
  return { ...bug, releases, isTie: releases.length > 1 };
}
