import { headline, withoutBrokenEnd } from '../../app/api/present/kept-text';
import { KEPT } from '../../app/base/limits';
import { decodeReport } from '../../app/reports/decode-report';
import { host } from '../host';
import { type Store, useStore } from '../store';

/** The start of what was handed in. A log may be far too large to read whole. */
export async function headOf(content: Blob): Promise<{ text: string; isCut: boolean }> {
  const head = await content.slice(0, KEPT.reportBytes).arrayBuffer();
  const { text } = await decodeReport(new Uint8Array(head));
  const isCut = content.size > KEPT.reportBytes;
  return { text: isCut ? withoutBrokenEnd(text) : text, isCut };
}

export async function keepReport(
  { name, content }: NonNullable<Store['submittedReport']>,
  { text, isCut }: Awaited<ReturnType<typeof headOf>>,
): Promise<void> {
  const reply = await host.call('skimReport', { text });
  const skimmed = reply.ok ? reply.value : null;
  // Whatever else was on the clipboard is no report, and may be private.
  if (skimmed?.crashes === 0 && !isCut) return;
  const report = {
    name,
    message: headline(skimmed?.message ?? null, text),
    crashes: skimmed?.crashes,
    bytes: content.size,
    isCut,
    text,
  };
  useStore.getState().orNotify(await host.memory('keepReport', report));
}
