import { writeFileSync } from 'node:fs';
import { EXAMPLES_PATH, makeExamples } from './lesson-examples';

// Builds the lessons' examples from assets/lessons/src.

writeFileSync(EXAMPLES_PATH, `${JSON.stringify(await makeExamples(), null, 2)}\n`);
