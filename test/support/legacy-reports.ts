import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { SAMPLE_CRASH } from './sample';

export const inWindows1251 = (text: string) =>
  Buffer.from(createSinglebyteEncoder('windows-1251')(text));

const withMessage = (message: string) => inWindows1251(SAMPLE_CRASH.replace(/.*/, message));

export const RUSSIAN_MESSAGE = 'Error: у этого товара в корзине не указана цена';
/** The sample crash in Windows-1251, with enough Cyrillic letters to detect the encoding. */
export const RUSSIAN_CRASH = withMessage(RUSSIAN_MESSAGE);
/** The same, with too few letters to detect it. */
export const UNSURE_CRASH = withMessage('Error: ъ');
