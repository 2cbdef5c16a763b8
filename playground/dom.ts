// Building the page. Strings only ever become text nodes, so what a visitor types is never read as markup.
type Attributes = Record<string, string | number>;
type Child = Node | string;

function filled<Made extends Element>(element: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Attributes, ...children: Child[]) {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag: keyof SVGElementTagNameMap, attributes: Attributes, ...children: Child[]): SVGElement {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function picture(label: string, width: number, height: number, ...children: Child[]): SVGElement {
  return svg(
    'svg',
    { role: 'img', 'aria-label': label, viewBox: `0 0 ${width} ${height}`, width, height },
    ...children,
  );
}

/** A box that the keyboard can scroll where its content is too wide. */
export function scroller(label: string, content: Child): HTMLElement {
  return html('div', { class: 'scroller', role: 'group', 'aria-label': label, tabindex: 0 }, content);
}

export function find<Found extends Element = HTMLElement>(selector: string, root: ParentNode = document): Found {
  const found = root.querySelector<Found>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

/** A panel's form, whose controls are its properties by name. */
export function formOf<Name extends string>(panel: HTMLElement): HTMLFormElement & Record<Name, HTMLInputElement> {
  const form = find<HTMLFormElement & Record<Name, HTMLInputElement>>('form', panel);
  form.addEventListener('submit', (event) => event.preventDefault());
  return form;
}

/** Large figures, each with its name. */
export function figures(values: Record<string, string>): HTMLElement {
  const pairs = Object.entries(values).map(([name, value]) =>
    html('div', {}, html('dt', {}, name), html('dd', {}, value)),
  );
  return html('dl', { class: 'figures' }, ...pairs);
}
