// The few globals that every JavaScript host has and the ES library does not declare.

declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

declare class TextEncoder {
  encode(text: string): Uint8Array;
  encodeInto(text: string, into: Uint8Array): { read: number };
}

declare const URL: { canParse(url: string, base: string): boolean };

declare function atob(base64: string): string;
declare function btoa(binary: string): string;
