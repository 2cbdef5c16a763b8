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

const NOTICE_MS = 2000;

export function button(label: string, action: () => unknown): HTMLButtonElement {
  const made = html('button', { type: 'button', class: 'small' }, label);
  made.onclick = action;
  return made;
}

/** It says for a moment how the copy went. */
export function copyButton(label: string, text: () => string): HTMLButtonElement {
  const made = button(label, async () => {
    try {
      const copied = text();
      if (!navigator.clipboard) throw new Error('No clipboard here');
      await navigator.clipboard.writeText(copied);
      made.textContent = 'Copied';
    } catch (error) {
      made.textContent = error instanceof DOMException ? 'Not allowed to copy' : (error as Error).message;
    }
    setTimeout(() => made.replaceChildren(label), NOTICE_MS);
  });
  made.ariaLive = 'polite';
  return made;
}

export function downloadButton(fileName: string, text: string): HTMLButtonElement {
  return button('Download', () => {
    const href = URL.createObjectURL(new Blob([text], { type: 'text/plain' }));
    html('a', { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), NOTICE_MS);
  });
}

/** A stretch of a text that was kept, lost or gained. */
export interface Piece {
  type: 'equal' | 'delete' | 'insert';
  text: string;
}

/** One text with its changes in place. */
export function changedText(label: string, pieces: Piece[]): HTMLElement {
  const text = html('pre', { class: 'changes' });
  for (const piece of pieces) {
    text.append(piece.type === 'equal' ? piece.text : html(piece.type === 'delete' ? 'del' : 'ins', {}, piece.text));
  }
  return scroller(label, text);
}
