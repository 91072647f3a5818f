import { parse as parseScript } from 'acorn';
import { Command } from 'commander';
import { object, parse, pipe, string, transform } from 'valibot';

export const libraryScenarios = {
  unexpectedToken() {
    globalThis.result = parseScript('let seats = [1, 2', { ecmaVersion: 2022 });
  },
  badPattern() {
    globalThis.result = parseScript('class A { m() { return /(?<a>.)(?<a>.)/u } }', {
      ecmaVersion: 2022,
    });
  },
  failingTransform() {
    const ticket = object({
      seat: pipe(
        string(),
        transform(function readRow(seat) {
          return seat.row.number;
        }),
      ),
    });
    globalThis.result = parse(ticket, { seat: '12C' });
  },
  invalidInput() {
    globalThis.result = parse(object({ seat: string() }), {});
  },
  failingAction() {
    const program = new Command();
    program.command('board').action(function board(options) {
      globalThis.result = options.gate.number;
    });
    program.parse(['board'], { from: 'user' });
  },
};
