/** Whether the target accepts typing. A read-only editor does not. */
export function isTextField(target: EventTarget | null): boolean {
  const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  return isField && !target.readOnly;
}

export function isDialogOpen(): boolean {
  return document.querySelector('.dialog') !== null;
}

/** Focuses the element, unless the focus is on a tab, a select or an input. */
export function focusUnlessBusy(element: HTMLElement | null | undefined): void {
  if (!document.activeElement?.matches('[role="tab"], select, input')) element?.focus();
}
