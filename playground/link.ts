// A panel's form as the end of an address, such as #align?query=GATTACA&mode=local.
import { copyButton } from './dom';

/** Chat and mail programs cut longer links. */
const MAX_LENGTH = 4000;

type Control = HTMLInputElement;

const controlsOf = (form: HTMLFormElement): Control[] =>
  [...form.querySelectorAll<Control>('[name]')].filter(({ name, type }) => type !== 'file' && name !== 'example');

function linkTo(panel: HTMLElement, form: HTMLFormElement): string {
  const controls = controlsOf(form);
  const values = controls.map(({ name, type, checked, value }) => [
    name,
    type === 'checkbox' ? String(checked) : value,
  ]);
  const hash = `#${panel.id}?${new URLSearchParams(values)}`;
  // A box that is read-only shows only the start of its text.
  if (hash.length > MAX_LENGTH || controls.some(({ readOnly }) => readOnly)) throw new Error('Too long for a link');
  history.replaceState(null, '', hash);
  return location.href;
}

/** Whether the page's address had anything for this panel. */
function restore(panel: HTMLElement, form: HTMLFormElement): boolean {
  const start = `#${panel.id}?`;
  if (!location.hash.startsWith(start)) return false;
  const values = new URLSearchParams(location.hash.slice(start.length));
  for (const control of controlsOf(form)) {
    const value = values.get(control.name);
    if (value === null) continue;
    if (control.type === 'checkbox') control.checked = value === 'true';
    else if (!(control instanceof HTMLSelectElement) || [...control.options].some((one) => one.value === value)) {
      control.value = value;
    }
  }
  const example = form.querySelector<HTMLSelectElement>('[name="example"]');
  if (example) example.selectedIndex = -1;
  panel.scrollIntoView();
  return true;
}

/** Gives the panel its link button, and starts it with `onLink` if the address is such a link, or else with `start`. */
export function startLinked(panel: HTMLElement, form: HTMLFormElement, onLink: () => unknown, start = onLink): unknown {
  form.querySelector('h2')?.after(copyButton('Copy link', () => linkTo(panel, form)));
  addEventListener('hashchange', () => restore(panel, form) && onLink());
  return restore(panel, form) ? onLink() : start();
}
