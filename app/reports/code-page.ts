import { isomorphicDecode, isomorphicEncode, TextDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { detectAll } from 'jschardet';
import { attempt, type Reason } from '../base/failure';

// The detector's models are large, so this file is loaded only for bytes that are not UTF-8.
// Decoding uses a library, because Node's own TextDecoder misreads Windows-1252 and lacks most of
// CP949.

const WESTERN = 'windows-1252';
/** Maps the detector's name for a code page to its label in the Encoding Standard. */
const MULTI_BYTE = new Map([
  ['gb18030', 'gb18030'],
  ['big5', 'big5'],
  ['cp932', 'shift_jis'],
  ['euc-jp', 'euc-jp'],
  ['cp949', 'euc-kr'],
]);
const LABELS = new Map([
  ...MULTI_BYTE,
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((last) => [`windows-125${last}`, `windows-125${last}`] as const),
  ['cp874', 'windows-874'],
  ['ibm866', 'ibm866'],
  ['koi8-r', 'koi8-r'],
]);

const QUESTION_MARK = 0x3f;
const FIRST_PRINTABLE = 0x20;
const FIRST_NON_ASCII = 0x80;
const MAX_SAMPLE_BYTES = 4096;
/**
 * A detection is sure if it has this score, and `SURE_LEAD` times the score of any code page that
 * would decode the sample differently.
 */
const SURE_SCORE = 0.15;
const SURE_LEAD = 2;
/**
 * Below this score, Windows-1252 is preferred if it scores nearly as well. It is the most common.
 */
const NOISE_SCORE = 0.02;
/** The detector sees only this much text around each non-ASCII byte, as a report is mostly URLs. */
const CONTEXT_BYTES = 40;

function decodeAs(label: string, bytes: Uint8Array): string {
  return new TextDecoder(label).decode(bytes);
}

/** The excerpts around non-ASCII bytes, as strings with one character for each byte. */
function* nonAsciiExcerpts(bytes: Uint8Array): Generator<string> {
  const isText = (at: number): boolean => (bytes[at] ?? 0) >= FIRST_PRINTABLE;
  for (let first = 0; first < bytes.length; first++) {
    if ((bytes[first] ?? 0) < FIRST_NON_ASCII) continue;
    let [start, last, end] = [first, first, first];
    while (
      first - start < CONTEXT_BYTES &&
      isText(start - 1) &&
      (bytes[start - 1] ?? 0) < FIRST_NON_ASCII
    )
      start--;
    for (; end - last <= CONTEXT_BYTES && isText(end); end++) {
      if ((bytes[end] ?? 0) >= FIRST_NON_ASCII) last = end;
    }
    yield isomorphicDecode(bytes.subarray(start, Math.min(end, start + MAX_SAMPLE_BYTES)));
    first = end;
  }
}

function detect(sample: Uint8Array): { label: string; isSure: boolean } {
  const options = { minimumThreshold: 0, detectEncodings: [...LABELS.keys()] };
  const pages = detectAll(sample, options).flatMap(({ encoding, confidence }) => {
    const label = LABELS.get(encoding?.toLowerCase() ?? '');
    return label ? [{ label, score: confidence }] : [];
  });
  const [best] = pages;
  if (!best) return { label: WESTERN, isSure: false };
  const western = pages.find(({ label }) => label === WESTERN);
  if (best.score < NOISE_SCORE && western && SURE_LEAD * western.score >= best.score)
    return { label: WESTERN, isSure: false };

  const text = decodeAs(best.label, sample);
  const runnerUp = pages.find(({ label }) => decodeAs(label, sample) !== text);
  const isSure = best.score >= Math.max(SURE_SCORE, SURE_LEAD * (runnerUp?.score ?? 0));
  return { label: best.label, isSure };
}

const ASCII_RUN = /[\x20-\x7f]{3,}/g;

/**
 * The legacy code page of one report or log. Detection is repeated on each chunk until it is sure.
 */
export class CodePage {
  private readonly seenExcerpts = new Set<string>();
  private sample = '';
  private lastText = '';
  private page = { label: WESTERN, isSure: false };
  private readonly labelsUsed = new Set<string>();

  /** The chunk must not end inside a character. */
  decode(bytes: Uint8Array): string {
    if (!this.page.isSure && this.addToSample(bytes))
      this.page = detect(isomorphicEncode(this.sample));
    this.labelsUsed.add(this.page.label);
    this.lastText = decodeAs(this.page.label, bytes);
    return this.lastText;
  }

  /**
   * A character that the code page lacks becomes `?`. While the code page is only a guess, a
   * character that was not in the last decoded chunk is written as UTF-8.
   */
  encode(text: string): Uint8Array {
    const { label, isSure } = this.page;
    const isMultiByte = [...MULTI_BYTE.values()].includes(label);
    const encode = isMultiByte ? createMultibyteEncoder(label) : createSinglebyteEncoder(label);
    const bytesOf = (character: string): number[] => {
      if (!isSure && !this.lastText.includes(character))
        return [...new TextEncoder().encode(character)];
      const encoded = attempt(() => encode(character));
      return encoded.ok ? [...encoded.value] : [QUESTION_MARK];
    };
    return Uint8Array.from([...text].flatMap(bytesOf));
  }

  /** Empty if one code page was used throughout, and its detection is sure. */
  get warnings(): Reason[] {
    if (this.page.isSure && this.labelsUsed.size === 1) return [];
    const labels = [...this.labelsUsed].join(', then ');
    const text = `The report is not UTF-8, and its encoding is a guess: ${labels}. Lines and columns are right, but letters outside ASCII may be wrong. If they are, save the report as UTF-8.`;
    return [{ code: 'encoding-guessed', text }];
  }

  /** Returns whether the sample grew. A path that every frame repeats is added only once. */
  private addToSample(bytes: Uint8Array): boolean {
    const before = this.sample.length;
    for (const excerpt of nonAsciiExcerpts(bytes)) {
      if (this.sample.length >= MAX_SAMPLE_BYTES) break;
      const nonAscii = excerpt.replace(ASCII_RUN, '');
      if (!this.seenExcerpts.has(nonAscii)) this.sample += `${excerpt}\n`;
      this.seenExcerpts.add(nonAscii);
    }
    return this.sample.length > before;
  }
}
