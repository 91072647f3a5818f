import type { Frame, Report } from './api/report';
import type { Build } from './builds/build';
import { buildsMatching } from './builds/match-file';
import { attempt, type Reason } from './failure';
import { followChain } from './lookup/follow-chain';
import { functionOrigin, inlinedCallers } from './lookup/scopes';
import { isRamModuleName, ramModuleLine } from './maps/dialects/metro';
import { nameFunction } from './naming/name-function';
import { toAnswer } from './present/answer';
import { type Expansion, foldFrames } from './present/fold-frames';
import { framePosition, hasColumn, hasPosition } from './report/frame-position';
import { parseReport } from './report/parse-report';
import type { RawFrame } from './report/raw-trace';
import { fileNameOf } from './text/paths';
import { judgeRoute } from './verdicts/judge-route';
import { isTrusted, verdict, worstOf } from './verdicts/verdict';
import type { Workspace } from './workspace/workspace';

function unanswered(raw: RawFrame, match: 'unmapped' | 'unresolved', reason: Reason): Expansion {
  const frame: Frame = {
    raw,
    generated: null,
    original: null,
    function: null,
    nameOrigin: null,
    isInlined: false,
    folded: [],
    label: raw.function ?? '(anonymous)',
    isLibrary: match === 'unmapped',
    match,
    reasons: [reason],
  };
  return { frames: [frame], origin: 'written' };
}

function candidatesFor(workspace: Workspace, url: string): Build[] {
  const byName = buildsMatching(workspace.builds(), url);
  if (byName.length > 0 || !isRamModuleName(fileNameOf(url))) return byName;
  return workspace.builds().filter((build) => {
    const stage = workspace.stageOf(build);
    return stage.ok && ramModuleLine(stage.value.map, fileNameOf(url)) !== null;
  });
}

function symbolicateFrame(workspace: Workspace, raw: RawFrame): Expansion {
  if (!hasPosition(raw) || raw.file?.startsWith('node:')) {
    const text = 'This frame is inside the JavaScript runtime, so it has no source.';
    return unanswered(raw, 'unmapped', { code: 'native', text });
  }
  const file = fileNameOf(raw.file ?? '');
  const [build, rival] = candidatesFor(workspace, raw.file ?? '');
  if (!build) {
    const text = `No bundle or map named ${file} is open. Open it, or the folder that holds it.`;
    return unanswered(raw, 'unresolved', { code: 'no-build', text });
  }
  const stage = workspace.stageOf(build);
  if (!stage.ok) return unanswered(raw, 'unresolved', stage.error);

  const { line, column } = framePosition(raw, stage.value.generated);
  const position = { line: line + (ramModuleLine(stage.value.map, file) ?? 0), column };
  const route = followChain(stage.value, position, hasColumn(raw));
  const verdicts = [judgeRoute(route)];
  if (rival) {
    const text = `Several open builds have a ${file}, and ${build.id} was taken. Open only the one that crashed.`;
    verdicts.push(verdict('approximate', 'build-tie', text));
  }
  const places = [route.destination, ...(route.destination ? inlinedCallers(route) : [])];
  const frames = places.map((place, index): Frame => {
    const { found, reasons } = place
      ? nameFunction(workspace.parser, place)
      : { found: null, reasons: [] };
    return {
      ...toAnswer(place, worstOf([...verdicts, { match: 'exact', reasons }])),
      raw,
      generated: { build: build.id, position: route.first.position },
      function: found?.name ?? null,
      nameOrigin: found?.origin ?? null,
      label: found?.label ?? raw.function ?? '(anonymous)',
      isLibrary: place?.source.isLibrary ?? false,
      isInlined: index < places.length - 1,
      folded: [],
    };
  });
  return {
    frames,
    origin:
      rival || !(isTrusted(worstOf(verdicts).match) || !route.destination)
        ? 'written'
        : functionOrigin(route),
  };
}

/** The way of a report: parse frames, find the build, look up, name, judge. */
export function symbolicate(workspace: Workspace, text: string): Report {
  const traces = parseReport(text).traces.map(({ message, frames }) => {
    const expansions = frames.map((raw) => {
      const expansion = attempt(() => symbolicateFrame(workspace, raw));
      return expansion.ok ? expansion.value : unanswered(raw, 'unresolved', expansion.error);
    });
    return { message, frames: foldFrames(expansions) };
  });
  return { traces };
}
