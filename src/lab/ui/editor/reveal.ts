import { ref } from 'lit-html/directives/ref.js';

/** Waits until lit-html has put the element into the page. */
const reveal = (element: Element | undefined): void =>
  queueMicrotask(() => element?.scrollIntoView({ block: 'nearest', inline: 'nearest' }));

/** Scrolls an element into sight when it becomes the chosen one. */
export const revealing = (isChosen: boolean) => ref(isChosen ? reveal : undefined);
