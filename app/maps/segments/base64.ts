export const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

export const CONTINUATION_BIT = 32;
export const VALUE_BITS = 31;

// What `DIGITS` gives for characters that are not digits.
export const COMMA = 64;
export const SEMICOLON = 65;
export const NOT_A_DIGIT = 66;

/** The value of each byte as a base64 digit. */
export const DIGITS = new Uint8Array(256).fill(NOT_A_DIGIT);
for (let digit = 0; digit < ALPHABET.length; digit++) DIGITS[ALPHABET.charCodeAt(digit)] = digit;
DIGITS[0x2c] = COMMA;
DIGITS[0x3b] = SEMICOLON;
