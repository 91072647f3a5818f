import { useEffect, useState } from 'react';
import type { ToolName } from '../../app/api/tool-list';
import type { ChosenFile, ToolReply, ToolRequest, ToolResult } from '../../app/api/tools';
import type { Reason, Result } from '../../app/base/failure';
import type { Position } from '../../app/base/position';
import { useSelectionStore } from '../core/selection/selection-store';
import { shownBuild } from '../core/workspace/open-builds';

/** Up to nine digits, with any spaces around them. */
const WHOLE_NUMBER = /^\s*\d{1,9}\s*$/;

export type AskTool = (request: ToolRequest) => Promise<Result<ToolReply>>;

/** An input, with its offset as typed. */
export interface ToolInputRow extends ChosenFile {
  readonly line: string;
  readonly column: string;
}

type Progress =
  | { readonly kind: 'editing' | 'running' }
  | { readonly kind: 'failed'; readonly reason: Reason }
  | { readonly kind: 'done'; readonly result: ToolResult };

interface ToolState {
  readonly rows: readonly ToolInputRow[];
  readonly progress: Progress;
  /** What the user must still do before the tool can run. */
  readonly missing: string | null;
  setRows(rows: readonly ToolInputRow[]): void;
  choose(): Promise<void>;
  run(inPlace: boolean): Promise<void>;
}

/**
 * `join` takes a position, which counts from 1. The other tools take an offset, which counts from
 * 0.
 */
function lowestNumber(tool: ToolName): number {
  return tool === 'join' ? 1 : 0;
}

function toRow(tool: ToolName, file: ChosenFile, isFirst: boolean): ToolInputRow {
  const lowest = String(lowestNumber(tool));
  return { ...file, line: isFirst ? lowest : '', column: lowest };
}

function offsetOf(tool: ToolName, row: ToolInputRow): Position {
  const read = (text: string): number =>
    WHOLE_NUMBER.test(text) ? Number(text) - lowestNumber(tool) : -1;
  return { line: read(row.line), column: read(row.column) };
}

function whatIsMissing(tool: ToolName, rows: readonly ToolInputRow[]): string | null {
  if (tool === 'join' && rows.length < 2) return 'Add at least two bundles or maps.';
  if (rows.length === 0) return 'Choose a bundle or a map.';
  const numbers = rows
    .map((row) => offsetOf(tool, row))
    .flatMap(({ line, column }) => [line, column]);
  if (numbers.some((number) => number < 0)) return `Give whole numbers from ${lowestNumber(tool)}.`;
  return tool === 'shift' && numbers.every((number) => number === 0)
    ? 'Say how far to shift.'
    : null;
}

export function useTool(tool: ToolName, ask: AskTool): ToolState {
  const [rows, setRows] = useState<readonly ToolInputRow[]>([]);
  const [progress, setProgress] = useState<Progress>({ kind: 'editing' });

  useEffect(() => {
    const build = shownBuild(useSelectionStore.getState());
    if (build === null) return;
    ask({ type: 'use-build', build }).then((reply) => {
      const [file] = reply.ok && reply.value.type === 'chosen' ? reply.value.files : [];
      if (file) setRows((now) => (now.length > 0 ? now : [toRow(tool, file, true)]));
    });
  }, [tool, ask]);

  function add(
    files: readonly ChosenFile[],
    now: readonly ToolInputRow[],
  ): readonly ToolInputRow[] {
    const added = files.map((file, index) => toRow(tool, file, now.length + index === 0));
    if (tool === 'join' || now.length === 0) return [...now, ...added];
    return now.map((row) => ({ ...row, ...files[0] }));
  }

  async function send(request: ToolRequest): Promise<void> {
    const reply = await ask(request);
    if (!reply.ok) return setProgress({ kind: 'failed', reason: reply.error });
    const { value } = reply;
    if (value.type === 'chosen') setRows((now) => add(value.files, now));
    setProgress(
      value.type === 'done' ? { kind: 'done', result: value.result } : { kind: 'editing' },
    );
  }

  return {
    rows,
    progress,
    missing: whatIsMissing(tool, rows),
    setRows,
    choose: () => send({ type: 'choose', several: tool === 'join' }),
    run(inPlace) {
      setProgress({ kind: 'running' });
      const inputs = rows.map((row) => ({ handle: row.handle, offset: offsetOf(tool, row) }));
      return send({ type: 'run', tool, inputs, inPlace });
    },
  };
}
