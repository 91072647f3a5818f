import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'pathe';
import { lookupJson } from '../../app/api/present/contract-json';
import { followChain } from '../../app/artifacts/lookup/follow-chain';
import { unwrap } from '../../app/base/failure';
import { hasScheme } from '../../app/base/text/paths';
import { validateBuild } from '../../app/inspect/validate/validate';
import { lookUp } from '../../app/symbolicate/answer-position';
import { LocalEngine } from '../../main/engine/local-engine';
import { type Job, runJob } from '../../main/tools/run-job';

export function run(
  tool: Job['tool'],
  path: string,
  output: string | null,
  more: Partial<Job> = {},
) {
  const result = runJob({ tool, inputs: [{ path }], output, replaces: false, ...more });
  return { ...result, codes: result.lost.map(({ code }) => code) };
}

export function readJson(path: string) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** A bundle or map as the engine sees it. `root` may be read as well. */
export function inspect(path: string, root = dirname(path)) {
  const engine = new LocalEngine();
  const { workspace } = engine;
  engine.grant(root);
  const build = workspace.openFile(engine.grant(path));
  const stage = unwrap(workspace.stageOf(build));
  const errors = () =>
    validateBuild(workspace.files, build, workspace.stageOf(build)).filter(
      ({ severity }) => severity === 'error',
    );
  /** The source is a full path, so that maps in different folders compare. */
  const at = (line: number, column: number) => {
    const { original, reasons, match } = lookupJson(lookUp(workspace, build, { line, column }));
    const from = dirname(followChain(stage, { line, column }).last.stage.mapPath);
    const place = original && {
      source:
        original.source &&
        (hasScheme(original.source) ? original.source : resolve(from, original.source)),
      line: original.line,
      column: original.column,
      name: original.name,
    };
    return { place, match, isBorrowed: reasons.some(({ code }) => code === 'earlier-line') };
  };
  return { build, stage, errors, at };
}
