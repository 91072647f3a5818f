import type { ExportFormat } from '../../api/export';
import { inertJson } from '../../base/wording/sanitize';
import { toCsv } from './csv';
import type { Handover, Snippets } from './export-content';
import { handoverJson } from './json';
import { toMarkdown } from './markdown';
import { toV8Text } from './v8-text';

const WRITERS: Record<ExportFormat, (handover: Handover, snippets: Snippets) => string> = {
  v8: toV8Text,
  markdown: toMarkdown,
  json: (handover, snippets) => inertJson(handoverJson(handover, snippets), 2),
  csv: toCsv,
};

export function exportAs(format: ExportFormat, handover: Handover, snippets: Snippets): string {
  return WRITERS[format](handover, snippets);
}
