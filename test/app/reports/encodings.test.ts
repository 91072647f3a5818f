import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { expect, test } from 'vitest';
import type { Reason } from '../../../app/base/failure';
import { decodeLog, decodeReport } from '../../../app/reports/decode-report';

const TEXT = 'Error: „größe“ – 5 €';
const reportOf = (message: string) =>
  `Error: ${message}\n    at t (https://ferry.test/a.js:1:44)\n`;
const textOf = async (bytes: Uint8Array) => (await decodeReport(bytes)).text;

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(TEXT, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('Error: \x84gr\xf6\xdfe\x93 \x96 5 \x80', 'latin1')],
])('a file in %s', async (_name, bytes) => {
  expect(await textOf(bytes)).toBe(TEXT);
});

test('UTF-16 with no mark may start outside ASCII', async () => {
  const text = `错误 ${reportOf('full')}`;
  expect(await textOf(Buffer.from(text, 'utf16le'))).toBe(text);
});

test('UTF-8 that was cut inside a character, or damaged before, is still UTF-8', async () => {
  expect(await textOf(Buffer.from(TEXT).subarray(0, -1))).toBe(`${TEXT.slice(0, -1)}\ufffd`);
  expect(await textOf(Buffer.from('gr\ufffd\ufffde'))).toBe('gr\ufffd\ufffde');
});

test('a stray byte in UTF-8 costs only itself, and is reported', async () => {
  expect(await decodeReport(Buffer.concat([Buffer.of(0xe9), Buffer.from(TEXT)]))).toMatchObject({
    text: `\ufffd${TEXT}`,
    warnings: [{ code: 'stray-bytes' }],
  });
});

const RUSSIAN = 'на этом пароме не осталось свободных мест';
const JAPANESE = 'このフェリーには空席がありません①';

test.each([
  ['windows-1251', createSinglebyteEncoder, RUSSIAN],
  ['ibm866', createSinglebyteEncoder, RUSSIAN],
  ['koi8-r', createSinglebyteEncoder, RUSSIAN],
  ['windows-1253', createSinglebyteEncoder, 'δεν υπάρχουν ελεύθερες θέσεις σε αυτό το πλοίο'],
  ['gbk', createMultibyteEncoder, '这艘渡轮没有空位了，请选择其他的时间或者联系我们'],
  ['big5', createMultibyteEncoder, '這艘渡輪沒有空位了，請選擇其他的時間或是與我們聯絡'],
  ['shift_jis', createMultibyteEncoder, JAPANESE],
  // The first syllable is in CP949 and not in EUC-KR.
  ['euc-kr', createMultibyteEncoder, '똠 여객선에는 남은 좌석이 없습니다'],
])('a sentence in %s is read, with no warning', async (label, encoderFor, message) => {
  const text = reportOf(message);
  expect(await decodeReport(encoderFor(label)(text))).toEqual({ text, warnings: [] });
});

test('with too few letters to tell, the encoding is called a guess', async () => {
  const { text, warnings } = await decodeReport(
    createSinglebyteEncoder('windows-1250')(reportOf('łąż')),
  );
  expect(text).toContain('\n    at t (https://ferry.test/a.js:1:44)');
  expect(warnings).toEqual([{ code: 'encoding-guessed', text: expect.stringContaining('UTF-8') }]);
});

async function streamed(bytes: Uint8Array, size: number) {
  async function* pieces() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const warnings: Reason[] = [];
  let text = '';
  for await (const piece of decodeLog(pieces(), (warning) => warnings.push(warning))) text += piece;
  return { text, warnings };
}

test.each([3, 64, 4096])('a log that starts in ASCII, in pieces of %i bytes', async (size) => {
  const text = 'ready\n'.repeat(1000) + reportOf(JAPANESE).trimEnd();
  for (const bytes of [createMultibyteEncoder('shift_jis')(text), Buffer.from(text)])
    expect(await streamed(bytes, size)).toEqual({ text, warnings: [] });
});

test('a log whose encoding is a guess says so once', async () => {
  const { warnings } = await streamed(Buffer.from('\xe9\n'.repeat(50), 'latin1'), 8);
  expect(warnings).toMatchObject([{ code: 'encoding-guessed' }]);
});
