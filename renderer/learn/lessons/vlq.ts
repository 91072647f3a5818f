import { deltasOf, readNumber, readNumbers, signed } from './answers';
import { ExampleFile } from './examples';
import type { Hint, Lesson } from './lesson';

const file = new ExampleFile('area', 'area.js');
const DIGITS = 'A–Z   0–25\na–z  26–51\n0–9  52–61\n+ /  62 63';
/** Up to five digits with the continuation bit, and then one without it, such as `oB`. */
const ONE_VLQ = /^[g-z\d+/]{0,5}[A-Za-f]$/;

const oneDigit = file.segmentsOn(0)[5] ?? '';
const twoDigits = file.segmentsOn(3)[0] ?? '';
const TO_ENCODE = 20;

function checkDigit(typed: string): Hint {
  const wanted = deltasOf(oneDigit).at(-1) ?? 0;
  const answer = readNumber(typed);
  if (answer === wanted) return null;
  if (answer === null) return 'Type one whole number, such as `-3`.';
  if (answer === wanted * 2) return 'That is the digit itself. Its last bit is the sign: drop it.';
  if (answer === -wanted) return 'Only the sign is wrong. An even digit is a positive number.';
  return 'Find the digit in the table first: `A` is 0, and `a` is 26. Then halve it.';
}

function checkSegment(typed: string): Hint {
  const wanted = deltasOf(twoDigits);
  const answer = readNumbers(typed);
  if (!answer) return 'Type whole numbers with spaces between them, such as `4 0 1 -48`.';
  if (answer.length !== wanted.length)
    return `There are ${wanted.length} numbers. A digit from \`g\` up joins the digit after it.`;
  const wrong = wanted.findIndex((delta, at) => delta !== answer[at]);
  if (wrong === -1) return null;
  if (answer[wrong] === -(wanted[wrong] ?? 0))
    return `Number ${wrong + 1} has the wrong sign. An odd total is negative.`;
  if (wrong < wanted.length - 1)
    return `Number ${wrong + 1} is a single digit: halve its value. \`A\` is 0, \`B\` is 1, and so on.`;
  return 'Only the last is wrong. Take 32 off its first digit, add 32 times its second, then halve.';
}

function checkEncoding(typed: string): Hint {
  if (!ONE_VLQ.test(typed))
    return 'That is not one number. Every digit but the last is 32 or more, and the last is less. Case matters.';
  const [value = 0] = deltasOf(typed);
  if (value === TO_ENCODE) return null;
  return `\`${typed}\` is ${signed(value)}. Double ${TO_ENCODE}, and split that into a remainder and a count of 32s.`;
}

export const VLQ: Lesson = {
  id: 'vlq',
  title: 'VLQ',
  summary: 'How letters hold numbers',
  steps: [
    {
      title: 'One digit',
      text: [
        'The `mappings` field is a list of segments, and each is a few numbers. They are written as variable-length quantities (VLQs), in base64 digits of six bits.',
        'A small number takes one digit, below 32, whose last bit is the sign. So halve it, rounding down, and make it negative if it was odd: `M` is 12, so +6. `H` is 7, so −3.',
      ],
      figure: DIGITS,
      file,
      start: file.find(' function'),
      panel: 'mapping',
      task: {
        kind: 'answer',
        ask: `This map has a segment \`${oneDigit}\`. What number is its last digit, \`${oneDigit.at(-1)}\`?`,
        praise:
          'One digit holds any number from −15 to 15, and most numbers in a map are that small.',
        check: checkDigit,
      },
    },
    {
      title: 'More follows',
      text: [
        'A digit of 32 or more, from `g` up, has its continuation bit set. Take the 32 off. The next digit belongs to the same number, and counts 32 times as much. Only the total is halved.',
        'The selected segment ends in `hD`:',
      ],
      figure: 'h  33 − 32 =   1\nD   3 × 32 =  96\ntotal         97\nodd, so      −48',
      file,
      start: file.find('const'),
      panel: 'mapping',
      task: {
        kind: 'answer',
        ask: `Generated line 4 starts with the segment \`${twoDigits}\`. Type its numbers.`,
        praise:
          'Five characters, four numbers. No separator is needed, as each number says where it ends.',
        check: checkSegment,
      },
    },
    {
      title: 'Write one',
      text: [
        'To encode, go backwards. Double the number without its sign, and add 1 if it was negative. Write that five bits at a time, the lowest first, and add 32 to each digit but the last.',
        '16 doubles to 32: a remainder of 0, and one 32. That is `g` (0 + 32), then `B` (1). So `AAgBC` is 0, 0, 16, 1.',
      ],
      figure: DIGITS,
      file,
      start: file.find('const'),
      panel: 'mapping',
      task: {
        kind: 'answer',
        ask: `Write ${TO_ENCODE} as a VLQ.`,
        praise: 'You can now read and write every number in a source map.',
        check: checkEncoding,
      },
    },
  ],
};
