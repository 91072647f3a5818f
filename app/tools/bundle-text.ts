import { basename } from 'pathe';
import type { Stage } from '../artifacts/lookup/stage';
import { attempt, Failure } from '../base/failure';
import { toBinaryString } from '../base/text/binary-string';
import { encodeUtf8, isUtf16 } from '../base/text/encoding';
import { findMapUrl, withoutMapUrl } from '../maps/linking';

/** Reads a bundle's text. Throws unless writing the text back would give the same bytes. */
export function readBundleText(stage: Stage, path: string): string {
  const bytes = stage.context.files.read(path);
  const text = attempt(() =>
    new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes),
  );
  if (text.ok && !isUtf16(bytes) && stage.text()) return text.value;
  const why = `${basename(path)} is not JavaScript or CSS in UTF-8, so its comments cannot be changed safely.`;
  throw new Failure('not-text', why);
}

export function toDataUrl(mapText: string): string {
  const binary = toBinaryString(encodeUtf8(mapText));
  return `data:application/json;charset=utf-8;base64,${btoa(binary)}`;
}

/** Changes the URL in a bundle's `sourceMappingURL` comment, if it has one. */
export function withMapUrl(text: string, url: string): string {
  const old = findMapUrl(text);
  if (old === null) return text;
  const at = text.indexOf('=', withoutMapUrl(text).length) + 1;
  return text.slice(0, at) + url + text.slice(text.indexOf(old, at) + old.length);
}
