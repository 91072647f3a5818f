import type { Frame, Report } from './api/report';
import { buildsMatching } from './builds/match-file';
import type { Reason } from './failure';
import { followChain } from './lookup/follow-chain';
import { nameFromSource } from './naming/name-from-source';
import { toAnswer } from './present/answer';
import { framePosition, hasColumn, hasPosition } from './report/frame-position';
import { parseReport } from './report/parse-report';
import type { RawFrame } from './report/raw-trace';
import { fileNameOf } from './text/paths';
import { judgeRoute } from './verdicts/judge-route';
import { verdict, worstOf } from './verdicts/verdict';
import type { Workspace } from './workspace/workspace';

function unanswered(raw: RawFrame, match: 'unmapped' | 'unresolved', reason: Reason): Frame {
  const label = raw.function ?? '(anonymous)';
  const isLibrary = match === 'unmapped';
  return {
    raw,
    generated: null,
    original: null,
    function: null,
    label,
    isLibrary,
    match,
    reasons: [reason],
  };
}

function symbolicateFrame(workspace: Workspace, raw: RawFrame): Frame {
  if (!hasPosition(raw) || raw.file?.startsWith('node:')) {
    const text = 'This frame is inside the JavaScript runtime, so it has no source.';
    return unanswered(raw, 'unmapped', { code: 'native', text });
  }
  const file = fileNameOf(raw.file ?? '');
  const [build, rival] = buildsMatching(workspace.builds(), raw.file ?? '');
  if (!build) {
    const text = `No bundle or map named ${file} is open. Open it, or the folder that holds it.`;
    return unanswered(raw, 'unresolved', { code: 'no-build', text });
  }
  const stage = workspace.stageOf(build);
  if (!stage.ok) return unanswered(raw, 'unresolved', stage.error);

  const position = framePosition(raw, stage.value.generated);
  const route = followChain(stage.value, position, hasColumn(raw));
  const name = route.destination && nameFromSource(workspace.parser, route.destination);
  const verdicts = [judgeRoute(route)];
  if (name && !name.ok) verdicts.push({ match: 'exact', reasons: [name.error] });
  if (rival) {
    const text = `Several open builds have a ${file}, and ${build.id} was taken. Open only the one that crashed.`;
    verdicts.push(verdict('approximate', 'build-tie', text));
  }
  return {
    ...toAnswer(route, worstOf(verdicts)),
    raw,
    generated: { build: build.id, position: route.first.position },
    function: name?.ok ? name.value.name : null,
    label: name?.ok ? name.value.label : (raw.function ?? '(anonymous)'),
    isLibrary: route.destination?.source.isLibrary ?? false,
  };
}

/** The way of a report: parse frames, find the build, look up, name, judge. */
export function symbolicate(workspace: Workspace, text: string): Report {
  const traces = parseReport(text).map(({ message, frames }) => ({
    message,
    frames: frames.map((frame) => symbolicateFrame(workspace, frame)),
  }));
  return { traces };
}
