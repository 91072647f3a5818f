import { libraryScenarios } from './libraries.js';
import { scenarios } from './scenarios.js';

async function main() {
  Error.stackTraceLimit = 40;
  const stacks = {};
  for (const [name, scenario] of Object.entries({ ...scenarios, ...libraryScenarios })) {
    try {
      await scenario();
    } catch (error) {
      stacks[name] = error.stack;
    }
  }
  console.log(JSON.stringify(stacks));
}

main();
