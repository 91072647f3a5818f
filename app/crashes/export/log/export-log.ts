import type { ExportFormat } from '../../../api/export';
import { sanitizeJson } from '../../../base/wording/sanitize';
import type { Snippets } from '../export-content';
import { logCsv } from './csv';
import { logJson } from './json';
import type { LogContent } from './log-content';
import { logMarkdown } from './markdown';
import { logTicket } from './ticket';
import { logV8Text } from './v8-text';

const WRITERS: Record<ExportFormat, (content: LogContent, snippets: Snippets) => string> = {
  ticket: logTicket,
  v8: logV8Text,
  markdown: logMarkdown,
  json: (content, snippets) => sanitizeJson(logJson(content, snippets), 2),
  csv: logCsv,
};

export function exportLog(format: ExportFormat, content: LogContent, snippets: Snippets): string {
  return WRITERS[format](content, snippets);
}
