import { editor } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import { languageOf } from '../../../app/base/languages';
import { useThemeStore } from '../../design/theme';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/cpp/register';
import 'monaco-editor/languages/definitions/css/register';
import 'monaco-editor/languages/definitions/html/register';
import 'monaco-editor/languages/definitions/javascript/register';
import 'monaco-editor/languages/definitions/rust/register';
import 'monaco-editor/languages/definitions/scss/register';
import 'monaco-editor/languages/definitions/typescript/register';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

export function grammarOf(fileName: string): string {
  return languageOf(fileName.replace(/\?.*/, ''))?.grammar ?? 'javascript';
}

export function designToken(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** The build shortens `#ffffff` to `#fff`, which Monaco rejects. */
function colour(name: string): string {
  return designToken(name).replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}

// Monaco's own colours for these lack contrast, on the page or under a highlight.
const LIGHT_RULES = [
  { token: 'type', foreground: '#0b6a70' },
  { token: 'number', foreground: '#0a6b45' },
];
const DARK_RULES = [
  { token: 'comment', foreground: '#b6bcc8' },
  { token: 'keyword', foreground: '#8fc1f7' },
  { token: 'string', foreground: '#ecb49c' },
  { token: 'regexp', foreground: '#ecb49c' },
  { token: 'type', foreground: '#62d9c0' },
];

function applyTheme(): void {
  const { isDark } = useThemeStore.getState();
  editor.defineTheme('mapscope', {
    base: isDark ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [
      // Monaco's grammars mark any letter outside ASCII as invalid, as in the name `größe`.
      { token: 'invalid', foreground: colour('--text') },
      { token: 'comment', foreground: colour('--text-quiet') },
      ...(isDark ? DARK_RULES : LIGHT_RULES),
    ],
    colors: {
      'editor.background': colour('--surface'),
      'editorLineNumber.foreground': colour('--text-quiet'),
      'editorLineNumber.dimmedForeground': colour('--text-quiet'),
      'editorLineNumber.activeForeground': colour('--text'),
      'editorWidget.background': colour('--surface-side'),
      'scrollbar.shadow': '#00000000',
      // Monaco's own fills are too strong for coloured text to stay legible on them.
      'diffEditor.insertedLineBackground': `${colour('--good')}14`,
      'diffEditor.insertedTextBackground': `${colour('--good')}1f`,
      'diffEditor.removedLineBackground': `${colour('--bad')}12`,
      'diffEditor.removedTextBackground': `${colour('--bad')}1c`,
      'diffEditorOverview.insertedForeground': `${colour('--good')}99`,
      'diffEditorOverview.removedForeground': `${colour('--bad')}99`,
      'diffEditor.diagonalFill': colour('--border'),
      'diffEditor.unchangedRegionBackground': colour('--surface-side'),
      'diffEditor.unchangedRegionForeground': colour('--text-quiet'),
      'diffEditor.unchangedRegionShadow': '#00000000',
    },
  });
  editor.setTheme('mapscope');
}

applyTheme();
useThemeStore.subscribe(applyTheme);
document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());
