export const EXPORT_FORMATS = ['ticket', 'v8', 'markdown', 'json', 'csv'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
