let pendingSelections = 0;

/** Whether the code being selected is not what the user just asked for, as after a rebuild. */
export function isKeepingView(): boolean {
  return pendingSelections > 0;
}

/** Runs work that selects code, without closing a view that fills the window. */
export async function keepingView(select: () => Promise<void>): Promise<void> {
  pendingSelections++;
  try {
    await select();
  } finally {
    pendingSelections--;
  }
}
