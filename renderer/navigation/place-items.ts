import { Bug, FileCode, Package } from 'lucide-react';
import type { FoundLocation } from '../../app/api/calls/navigation-calls';
import { formatOriginal, formatRawPlace } from '../../app/api/present/frame-text';
import type { Frame } from '../../app/api/report';
import type { Result } from '../../app/base/failure';
import { selectPlaceOfFrame } from '../core/selection/select-answer';
import { host } from '../host';
import { type Store, useStore } from '../store';
import { inLightOf } from './known-frames';
import type { Listing, PaletteItem } from './palette-items';

const ADVICE =
  'Type a line, line:column, source.ts:line:column or a byte offset such as 0x1f4, or paste a stack frame.';
const NO_PLACES: Result<readonly FoundLocation[]> = { ok: true, value: [] };

async function goTo(store: Store, place: FoundLocation): Promise<void> {
  const { build } = place;
  const source = place.source?.key ?? null;
  const request = store.startSelecting();
  const position = place.isWholeLine
    ? store.orNotify(await host.call('startOfLine', { build, source, line: place.position.line }))
    : place.position;
  if (!position || !request.isCurrent()) return;
  if (source === null) await store.selectGenerated(build, position);
  else await store.selectOriginal(build, source, position);
}

function placeChoice(place: FoundLocation, index: number): PaletteItem {
  const { source, file, description, problem } = place;
  return {
    id: `place ${index}`,
    icon: source ? FileCode : Package,
    title: `Go to ${description}`,
    detail: file,
    note: source ? 'original' : 'generated',
    remark: problem ?? undefined,
    run: problem === null ? (store) => goTo(store, place) : undefined,
  };
}

function frameChoice(frame: Frame, index: number): PaletteItem {
  const { generated, original, match, reasons, raw, label } = frame;
  return {
    id: `frame ${index}`,
    icon: Bug,
    title: label,
    detail: original ? formatOriginal(original) : formatRawPlace(raw),
    match,
    remark: reasons[0]?.text,
    run: generated ? (store) => selectPlaceOfFrame(store, frame) : undefined,
  };
}

/** Everywhere that a typed position or a pasted frame may lead. */
export async function listPlaces(
  text: string,
  build: string | null,
  source: string | null,
): Promise<Result<Listing>> {
  const [inBuild, asFrame] = await Promise.all([
    build === null ? NO_PLACES : host.call('findPlaces', { build, source, text }),
    host.call('findFrames', { text }),
  ]);
  if (!inBuild.ok) return inBuild;
  if (!asFrame.ok) return asFrame;
  const places = inBuild.value.map(placeChoice);
  // A source's name is no bundle's, and is not missing a map for that.
  const frames = inLightOf(useStore.getState().report, asFrame.value).filter(
    ({ generated }) => generated || places.length === 0,
  );
  const choices = [...frames.map(frameChoice), ...places];
  const advice = build === null ? 'Open a build to go to a line, or paste a stack frame.' : ADVICE;
  return { ok: true, value: { choices, message: choices.length === 0 ? advice : null } };
}
