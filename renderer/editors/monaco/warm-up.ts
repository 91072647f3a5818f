import { editor } from 'monaco-editor/editor';
import { START } from '../../../app/base/position';
import { designToken } from '../../core/monaco/setup';
import { CodeView } from './code-view';

const TEXT = 'const first = (list) => list[0];';

/**
 * Monaco starts its services, measures its font and loads a grammar when the first editor is
 * created. Creating a hidden editor at startup keeps that delay out of opening a build.
 */
export async function warmUp(): Promise<void> {
  await document.fonts.load(`12px ${designToken('--font-code')}`);
  await editor.colorize(TEXT, 'javascript', {});
  const container = document.body.appendChild(document.createElement('div'));
  container.style.cssText = 'position: fixed; width: 400px; height: 100px; visibility: hidden';
  const ignore = (): void => undefined;
  const view = new CodeView(container, '', { onHover: ignore, onPick: ignore, onEdit: ignore });
  view.edit('warm-up.js', TEXT);
  view.viewport.boxesOf([{ start: START, end: { line: 0, column: 5 } }]);
  view.dispose();
  container.remove();
}
