import { create } from 'zustand';
import type { Command } from '../../core/commands/command';
import type { Chord } from '../../core/commands/keys';
import { paneOn } from '../../core/selection/panes';
import type { Side } from '../../core/selection/selection-store';

interface FindState {
  /** The editor whose find bar is open. Each request is a new object, which refocuses the bar. */
  readonly findRequest: { readonly side: Side } | null;
}

export const useFindStore = create<FindState>(() => ({ findRequest: null }));

export function openFind(side: Side | null): void {
  useFindStore.setState({ findRequest: side && { side } });
}

function findCommand(side: Side, key: Chord): Command {
  return {
    title: `Find in the ${side} code`,
    keys: [key],
    run: () => openFind(side),
    isAvailable: () => paneOn(side)?.content.ok === true,
  };
}

export const FIND: Readonly<Record<Side, Command>> = {
  original: findCommand('original', 'Alt+O'),
  generated: findCommand('generated', 'Alt+G'),
};
