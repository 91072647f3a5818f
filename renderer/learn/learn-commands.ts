import type { Command } from '../core/commands/command';
import type { Chord } from '../core/commands/keys';
import { goToAdjacentStep, isInLesson } from './learn-session';

function lessonStep(title: string, by: 1 | -1, key: Chord): Command {
  return { title, keys: [key], run: () => goToAdjacentStep(by), isAvailable: isInLesson };
}

export const NEXT_STEP = lessonStep('Go to the lesson’s next step', 1, 'Alt+PageDown');
export const PREVIOUS_STEP = lessonStep('Go to the lesson’s previous step', -1, 'Alt+PageUp');
