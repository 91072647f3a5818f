import { editor } from 'monaco-editor/editor';
import { START } from '../../../app/base/position';
import { designToken } from '../../core/monaco/setup';
import { useWorkspaceStore } from '../../core/workspace/workspace-store';
import { CodeView } from './code-view';

const TEXT = 'const first = (list) => list[0];';

/**
 * Monaco starts its services, measures its font and loads a grammar when the first editor is
 * created. Creating a hidden editor at startup keeps that delay out of opening a build. If a build
 * is open already, the hidden editor would only delay the real ones.
 */
export async function warmUp(): Promise<void> {
  await Promise.all([
    document.fonts.load(`12px ${designToken('--font-code')}`),
    editor.colorize(TEXT, 'javascript', {}),
  ]);
  if (useWorkspaceStore.getState().workspace.opened.length > 0) return;
  const container = document.body.appendChild(document.createElement('div'));
  container.style.cssText = 'position: fixed; width: 400px; height: 100px; visibility: hidden';
  const ignore = (): void => undefined;
  const view = new CodeView(container, '', { onHover: ignore, onPick: ignore, onEdit: ignore });
  view.edit('warm-up.js', TEXT);
  view.viewport.boxesOf([{ start: START, end: { line: 0, column: 5 } }]);
  view.dispose();
  container.remove();
}
