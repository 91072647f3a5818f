import { loadNativeParser } from '../native-parser';
import type { ParseRequest } from './messages';

// The entry point of the process that only parses. It ends when its parent does.

loadNativeParser().then((runParser) => {
  process.on('message', ({ text, dialect }: ParseRequest) => {
    process.send?.({ output: runParser(text, dialect) });
  });
  process.send?.('ready');
});
