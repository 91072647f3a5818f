import type { ExportFormat } from '../../api/export';
import { sanitizeJson } from '../../base/wording/sanitize';
import { toCsv } from './csv';
import type { ExportContent, Snippets } from './export-content';
import { exportJson } from './json';
import { toMarkdown } from './markdown';
import { toV8Text } from './v8-text';

const WRITERS: Record<ExportFormat, (content: ExportContent, snippets: Snippets) => string> = {
  v8: toV8Text,
  markdown: toMarkdown,
  json: (content, snippets) => sanitizeJson(exportJson(content, snippets), 2),
  csv: toCsv,
};

export function exportAs(format: ExportFormat, content: ExportContent, snippets: Snippets): string {
  return WRITERS[format](content, snippets);
}
