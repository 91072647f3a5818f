import { headline, withoutPartialLine } from '../../app/api/present/history-text';
import { KEPT } from '../../app/base/limits';
import { decodeReport } from '../../app/reports/decode-report';
import { orNotify } from '../core/notice-store';
import type { SubmittedReport } from '../crash/crash-store';
import { host } from '../host';

/** Reads the start of a submitted report. A log can be too large to read whole. */
export async function readHead(content: Blob): Promise<{ text: string; isCut: boolean }> {
  const head = await content.slice(0, KEPT.reportBytes).arrayBuffer();
  const { text } = await decodeReport(new Uint8Array(head));
  const isCut = content.size > KEPT.reportBytes;
  return { text: isCut ? withoutPartialLine(text) : text, isCut };
}

export async function saveReport(
  { name, content }: SubmittedReport,
  { text, isCut }: Awaited<ReturnType<typeof readHead>>,
): Promise<void> {
  const reply = await host.call('skimReport', { text });
  const skimmed = reply.ok ? reply.value : null;
  // Do not save text with no crash in it: it may be something private that was pasted by mistake.
  if (skimmed?.crashes === 0 && !isCut) return;
  const report = {
    name,
    message: headline(skimmed?.message ?? null, text),
    crashes: skimmed?.crashes,
    bytes: content.size,
    isCut,
    text,
  };
  orNotify(await host.memory('keepReport', report));
}
