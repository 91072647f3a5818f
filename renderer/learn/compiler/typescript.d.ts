// TypeScript 7 is a native program. Monaco ships the JavaScript compiler, but without its types.

declare module 'monaco-editor/languages/features/typescript/lib/typescriptServices' {
  interface Diagnostic {
    readonly start?: number;
    readonly messageText: unknown;
    readonly file?: {
      getLineAndCharacterOfPosition(offset: number): { line: number; character: number };
    };
  }

  export const typescript: {
    flattenDiagnosticMessageText(message: unknown, newLine: string): string;
    transpileModule(
      source: string,
      options: { fileName: string; reportDiagnostics: boolean; compilerOptions: object },
    ): { outputText: string; sourceMapText?: string; diagnostics?: Diagnostic[] };
  };
}
