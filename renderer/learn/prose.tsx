import type { ReactNode } from 'react';

/** A lesson's sentence, in which a pair of backticks marks code. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  const parts = text.split(/`([^`]+)`/).map((part, key) => ({ part, key }));
  return parts.map(({ part, key }) => (key % 2 === 1 ? <code key={key}>{part}</code> : part));
}
