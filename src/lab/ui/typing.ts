import { noChange } from 'lit-html';
import { Directive, directive, type PropertyPart } from 'lit-html/directive.js';

/** The fields with text that has been typed and not yet confirmed. */
const typedIn = new WeakSet<EventTarget>();

class Shown extends Directive {
  render(_value: string): unknown {
    return noChange;
  }

  override update({ element }: PropertyPart, [value]: [string]): unknown {
    const input = element as HTMLInputElement;
    if (!typedIn.has(input) && input.value !== value) input.value = value;
    return noChange;
  }
}

/** For a field's `.value`: it shows what is in force, but while somebody types in it. So a refused value does not stay. */
export const shown = directive(Shown);

/** Follows the typing in a page's fields. */
export function watchTyping(root: HTMLElement): void {
  root.addEventListener('input', ({ target }) => target && typedIn.add(target), true);
  for (const type of ['change', 'focusout'])
    root.addEventListener(type, ({ target }) => target && typedIn.delete(target), true);
  // A browser confirms a field only after the press that leaves it, which may have selected something else by then.
  const confirm = ({ target }: Event): void => {
    const field = document.activeElement;
    if (field instanceof HTMLInputElement && field !== target && typedIn.has(field)) field.blur();
  };
  root.addEventListener('pointerdown', confirm, true);
}
