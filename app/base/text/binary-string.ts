// `atob` and `btoa` work on strings that hold one byte in each character.

const MAX_SPREAD_ARGUMENTS = 8192;

export function toBinaryString(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += MAX_SPREAD_ARGUMENTS)
    binary += String.fromCharCode(...bytes.subarray(at, at + MAX_SPREAD_ARGUMENTS));
  return binary;
}

export function fromBinaryString(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
