/** An editor counts only while it can be typed in. */
export function isTextField(target: EventTarget | null): boolean {
  const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  return isField && !target.readOnly;
}

export function isDialogOpen(): boolean {
  return document.querySelector('.dialog') !== null;
}

/** Moves the keyboard to a list, unless the person is busy with a tab or a field. */
export function offerFocus(element: HTMLElement | null | undefined): void {
  if (!document.activeElement?.matches('[role="tab"], select, input')) element?.focus();
}
