import type { ExportFormat } from '../../api/export';
import type { Report } from '../../api/report';
import { sanitizeJson } from '../../base/wording/sanitize';
import { toCsv } from './csv';
import type { Snippets } from './export-content';
import { exportJson } from './json';
import { toMarkdown } from './markdown';
import { ticketText } from './ticket';
import { toV8Text } from './v8-text';

const WRITERS: Record<ExportFormat, (report: Report, snippets: Snippets) => string> = {
  ticket: ({ traces }, snippets) => ticketText(traces, snippets),
  v8: toV8Text,
  markdown: toMarkdown,
  json: (report, snippets) => sanitizeJson(exportJson(report, snippets), 2),
  csv: toCsv,
};

export function exportAs(format: ExportFormat, report: Report, snippets: Snippets): string {
  return WRITERS[format](report, snippets);
}
