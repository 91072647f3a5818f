import { Bug, FileCode, Package } from 'lucide-react';
import type { FoundLocation } from '../../app/api/calls/navigation-calls';
import { formatOriginal, formatRawLocation } from '../../app/api/present/frame-text';
import type { Frame } from '../../app/api/report';
import type { Result } from '../../app/base/failure';
import { orNotify } from '../core/notice-store';
import { useReportStore } from '../core/report-store';
import { selectGenerated, selectOriginal, startSelecting } from '../core/selection/select';
import { selectFramePosition } from '../core/selection/select-answer';
import { host } from '../host';
import type { PaletteItem, PaletteResults } from './palette-items';
import { withReportVerdicts } from './report-verdicts';

const ADVICE =
  'Type a line, line:column, source.ts:line:column or a byte offset such as 0x1f4, or paste a stack frame.';
const NO_PLACES: Result<readonly FoundLocation[]> = { ok: true, value: [] };

async function goTo(place: FoundLocation): Promise<void> {
  const { build } = place;
  const source = place.source?.key ?? null;
  const request = startSelecting();
  const position = place.isWholeLine
    ? orNotify(await host.call('startOfLine', { build, source, line: place.position.line }))
    : place.position;
  if (!position || !request.isCurrent()) return;
  if (source === null) await selectGenerated(build, position);
  else await selectOriginal(build, source, position);
}

function locationItem(place: FoundLocation, index: number): PaletteItem {
  const { source, file, description, problem } = place;
  return {
    id: `place ${index}`,
    icon: source ? FileCode : Package,
    title: `Go to ${description}`,
    detail: file,
    note: source ? 'original' : 'generated',
    remark: problem ?? undefined,
    run: problem === null ? () => goTo(place) : undefined,
  };
}

function frameItem(frame: Frame, index: number): PaletteItem {
  const { generated, original, reasons, raw, label } = frame;
  return {
    id: `frame ${index}`,
    icon: Bug,
    title: label,
    detail: original ? formatOriginal(original) : formatRawLocation(raw),
    answer: frame,
    remark: reasons[0]?.text,
    run: generated ? () => selectFramePosition(frame) : undefined,
  };
}

/** The palette's results for a typed position or a pasted frame. */
export async function listPlaces(
  text: string,
  build: string | null,
  source: string | null,
): Promise<Result<PaletteResults>> {
  const [inBuild, asFrame] = await Promise.all([
    build === null ? NO_PLACES : host.call('findPlaces', { build, source, text }),
    host.call('findFrames', { text }),
  ]);
  if (!inBuild.ok) return inBuild;
  if (!asFrame.ok) return asFrame;
  const places = inBuild.value.map(locationItem);
  // `cart.ts:12` also parses as a frame with no map. Drop such a frame if the text matched a
  // location.
  const frames = withReportVerdicts(useReportStore.getState().report, asFrame.value).filter(
    ({ generated }) => generated || places.length === 0,
  );
  const items = [...frames.map(frameItem), ...places];
  const advice = build === null ? 'Open a build to go to a line, or paste a stack frame.' : ADVICE;
  return { ok: true, value: { items, message: items.length === 0 ? advice : null } };
}
