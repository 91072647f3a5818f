import type { ToolName } from '../api/tool-list';
import type { Build } from '../artifacts/builds/build';
import type { Stage } from '../artifacts/lookup/stage';
import { Failure } from '../base/failure';
import type { Position } from '../base/position';
import { addDebugId } from './add-debug-id';
import { readBundleText, toDataUrl, withMapUrl } from './bundle-text';
import { extractSources } from './extract-sources';
import { serialise } from './map-json';
import { Losses, type ToolOutput } from './outcome';
import { flatten, join, shift } from './reshape';
import { embedSources, stripSources } from './source-texts';

export interface ToolInput {
  readonly build: Build;
  readonly stage: Stage;
  /** Where `join` puts it, or how far `shift` moves it. */
  readonly offset: Position;
}

/** `output` is a file or a folder, depending on the tool. Null overwrites the input. */
export function runTool(
  tool: ToolName,
  inputs: readonly ToolInput[],
  output: string | null,
): ToolOutput & { readonly debugId?: string } {
  const [first] = inputs;
  if (!first) throw new Failure('bad-request', 'Choose a bundle or a map first.');
  if (output === null && (tool === 'join' || tool === 'extract-sources'))
    throw new Failure('bad-request', 'This tool cannot work in place.');
  if (inputs.some(({ build: { map } }) => map.kind === 'inline' && map.scriptsIndexMap))
    throw new Failure(
      'bad-request',
      'A page has no map of its own. Choose the bundle that was inlined in it.',
    );
  const { build, stage, offset } = first;
  if (tool === 'add-debug-id') return addDebugId(build, stage, output);
  const path = output ?? stage.mapPath;
  if (tool === 'extract-sources') return extractSources(stage, path);

  const losses = new Losses();
  const { json, summary } = {
    flatten: () => flatten(stage, path, losses),
    join: () => join(inputs, path, losses),
    shift: () => shift(stage, offset, path, losses),
    'embed-sources': () => embedSources(stage, path, losses),
    'strip-sources': () => stripSources(stage, path, losses),
  }[tool]();
  const mapText = serialise(json);
  const staysInline = output === null && build.map.kind === 'inline';
  const text = staysInline ? withMapUrl(readBundleText(stage, path), toDataUrl(mapText)) : mapText;
  return { summary, files: [{ path, text }], lost: losses.all() };
}
