import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { MenuItemConstructorOptions } from 'electron';
import { TOOL_NAMES, TOOLS } from '../../app/api/tool-list';
import type { ToolReply, ToolRequest } from '../../app/api/tools';
import { Failure, unwrap } from '../../app/base/failure';
import type { DesktopHost } from './desktop-host';
import { runInOwnProcess } from './tool-client';
import { askForOutput } from './tool-output';

/**
 * The files that the user picked or has open, by random handle. The page refers to a file by its
 * handle, so it cannot run a tool on any other path.
 */
const chosenPaths = new Map<string, string>();

export function toolMenuItems(host: DesktopHost): MenuItemConstructorOptions[] {
  return TOOL_NAMES.map((tool) => ({
    id: `tool-${tool}`,
    label: `${TOOLS[tool].title}…`,
    click: () => host.emit({ type: 'tool', tool }),
  }));
}

function issueHandles(paths: readonly string[]): ToolReply {
  const files = paths.map((path) => ({ handle: randomUUID(), path }));
  for (const { handle, path } of files) chosenPaths.set(handle, path);
  return { type: 'chosen', files };
}

/** A build inside an archive or a lesson is not a file on disk, so it gets no handle. */
async function issueHandleForBuild(host: DesktopHost, id: string): Promise<ToolReply> {
  const { opened } = await host.engine.ask('workspace', {});
  const isOpen = opened.some(({ builds }) => builds.some((build) => build.id === id));
  return issueHandles(isOpen && existsSync(id) ? [id] : []);
}

async function choose({ dialogs }: DesktopHost, several: boolean): Promise<ToolReply> {
  const paths = await dialogs.open(
    { purpose: 'builds' },
    {
      title: several ? 'Choose bundles or maps' : 'Choose a bundle or map',
      properties: several ? ['openFile', 'multiSelections'] : ['openFile'],
    },
  );
  return issueHandles(paths);
}

async function run(host: DesktopHost, request: ToolRequest & { type: 'run' }): Promise<ToolReply> {
  const { tool, inPlace } = request;
  const inputs = request.inputs.map(({ handle, offset }) => {
    const path = chosenPaths.get(handle);
    if (path === undefined) throw new Failure('bad-request', 'That file was never chosen.');
    return { path, offset };
  });
  const [first] = inputs;
  if (!first) throw new Failure('bad-request', 'Choose a bundle or a map first.');
  const target = await askForOutput(host, tool, first.path, inPlace);
  if (!target) return { type: 'cancelled' };
  const { sourceFolders } = await host.engine.ask('workspace', {});
  const result = unwrap(await runInOwnProcess({ tool, inputs, sourceFolders, ...target }));
  return { type: 'done', result };
}

export function answerToolRequest(host: DesktopHost, request: ToolRequest): Promise<ToolReply> {
  if (request.type === 'use-build') return issueHandleForBuild(host, request.build);
  return request.type === 'choose' ? choose(host, request.several) : run(host, request);
}
