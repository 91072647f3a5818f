import type { ExportFormat } from '../../../api/export';
import { sanitizeJson } from '../../../base/wording/sanitize';
import type { Snippets } from '../export-content';
import { logCsv } from './csv';
import { logJson } from './json';
import type { LogContent } from './log-content';
import { logMarkdown } from './markdown';
import { logV8Text } from './v8-text';

export function exportLog(format: ExportFormat, content: LogContent, snippets: Snippets): string {
  if (format === 'json') return sanitizeJson(logJson(content, snippets), 2);
  if (format === 'csv') return logCsv(content, snippets);
  return format === 'markdown' ? logMarkdown(content, snippets) : logV8Text(content, snippets);
}
