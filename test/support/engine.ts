import { lookupJson, problemJson, reportJson } from '../../app/api/present/contract-json';
import { unwrap } from '../../app/base/failure';
import { validateBuild } from '../../app/inspect/validate/validate';
import { parseReport } from '../../app/reports/parse-report';
import { lookUp, parseTarget } from '../../app/symbolicate/answer-position';
import { answerTraces } from '../../app/symbolicate/symbolicate';
import { LocalEngine } from '../../main/engine/local-engine';
import { loadParser } from '../../main/engine/oxc-syntax';
import type { Reach } from '../../main/files/access';
import { folderWith } from './folders';

export const parseSyntax = await loadParser();

/** Opens paths in a new engine. The returned helpers give results as the command line's JSON. */
export async function engineOn(
  paths: string[],
  { reach = 'project' as Reach, sources = [] as string[] } = {},
) {
  const engine = new LocalEngine({ reach, parseSyntax });
  for (const path of sources) unwrap(await engine.open(path, 'sources'));
  for (const path of paths) unwrap(await engine.open(path, 'artifacts'));
  const { workspace } = engine;
  const report = (text: string, options = {}) => {
    const { traces, textAfter } = parseReport(text);
    return reportJson({
      traces: answerTraces(workspace, traces, options),
      textAfter,
    });
  };
  const frames = (text: string) => report(text).traces.flatMap((trace) => trace.frames);
  const frameAt = (place: string) => frames(`Error\n    at ${place}`)[0];
  return { workspace, report, frames, frameAt };
}

/** As `engineOn`, for a temporary folder with these files. */
export function engineWith(files: Record<string, unknown>) {
  return engineOn([folderWith(files)]);
}

function openFirst(files: Record<string, unknown>, options: object) {
  const engine = new LocalEngine(options);
  const { workspace } = engine;
  return {
    workspace,
    build: workspace.openFile(engine.grant(`${folderWith(files)}/${Object.keys(files)[0]}`)),
  };
}

/** Looks positions up in the first of these files. */
export function lookUpIn(files: Record<string, unknown>, options = {}) {
  const { workspace, build } = openFirst(files, options);
  return (target: string) => lookupJson(lookUp(workspace, build, parseTarget(target)));
}

/** The problems of the first of these files. */
export function problemsIn(files: Record<string, unknown>, options = {}) {
  const { workspace, build } = openFirst(files, options);
  return validateBuild(workspace.files, build, workspace.stageOf(build)).map(problemJson);
}

export function codes({ reasons }: { reasons: ReadonlyArray<{ code: string }> }) {
  return reasons.map(({ code }) => code);
}
