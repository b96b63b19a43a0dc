import { html, type TemplateResult } from 'lit-html';
import { ifDefined } from 'lit-html/directives/if-defined.js';
import type { Fact } from '../model/inspect.js';
import type { Action } from './actions.js';
import type { Desk } from './desk.js';
import { shown } from './typing.js';

interface ButtonState {
  readonly pressed?: boolean;
  readonly disabled?: boolean;
}

/** A button for an action. One that shows no text is named by the action's label. */
export function button(
  desk: Desk,
  action: Action,
  face: string | TemplateResult,
  state: ButtonState = {},
): TemplateResult {
  return html`<button
    type="button"
    title=${`${action.label} (${action.key[1]})`}
    aria-label=${ifDefined(typeof face === 'string' ? undefined : action.label)}
    aria-pressed=${ifDefined(state.pressed)}
    ?disabled=${state.disabled}
    @click=${(event: MouseEvent) => desk.lab.attempt(() => action.run(desk, event.shiftKey))}
  >${face}</button>`;
}

export function select<Value>(
  label: string,
  options: readonly (readonly [value: Value, text: string])[],
  chosen: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const change = (event: Event): void => {
    const element = event.target as HTMLSelectElement;
    const [value] = options[element.selectedIndex];
    // A choice that is refused must not stay on show. One that is taken comes back with the next drawing.
    element.selectedIndex = Math.max(
      0,
      options.findIndex(([other]) => other === chosen),
    );
    choose(value);
  };
  return html`<label class="select"><span>${label}</span><select aria-label=${label} @change=${change}>
    ${options.map(([value, text]) => html`<option .selected=${value === chosen}>${text}</option>`)}
  </select></label>`;
}

export function checkbox(
  label: string,
  checked: boolean,
  change: (checked: boolean) => void,
  kind = '',
): TemplateResult {
  const onChange = (event: Event): void => change((event.target as HTMLInputElement).checked);
  return html`<label class="check ${kind}"><input type="checkbox" .checked=${checked} @change=${onChange} />${label}</label>`;
}

export function textField(label: string, value: string, hint: string, change: (value: string) => void): TemplateResult {
  const onChange = (event: Event): void => change((event.target as HTMLInputElement).value.trim());
  return html`<label class="select"><span>${label}</span>
    <input type="text" spellcheck="false" placeholder=${hint} .value=${shown(value)} @change=${onChange} /></label>`;
}

export function facts(list: readonly Fact[], kind = ''): TemplateResult {
  return html`<dl class="facts ${kind}">${list.map(([name, value]) => html`<dt>${name}</dt><dd data-fact=${name}>${value}</dd>`)}</dl>`;
}

/** `+4`, `0`, `-2`, or a dash for none. */
export const signed = (ticks: number | null | undefined): string =>
  ticks && ticks > 0 ? `+${ticks}` : String(ticks ?? '–');
