/** A string is always added as text: nothing in the panel is ever parsed as HTML. */
export type Child = Node | string | undefined | false;
type Attributes = Readonly<Record<string, string | number | undefined>>;

function fill<E extends Element>(element: E, attributes: Attributes, children: readonly Child[]): E {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, `${value}`);
  return setChildren(element, children);
}

export function setChildren<E extends Element>(element: E, children: readonly Child[]): E {
  element.replaceChildren(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

export function html(tag: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** A section that is built when it is first opened. */
export function disclosure(summary: Child, build: () => readonly Child[], name?: string): HTMLElement {
  const body = html('div');
  const details = html('details', { 'data-name': name }, html('summary', {}, summary), body);
  details.addEventListener('toggle', () => setChildren(body, build()), { once: true });
  return details;
}

/** Shows the first few lines, fading out, with a button for the rest. */
export function clipped(...children: Child[]): HTMLElement {
  const body = html('div', {}, ...children);
  const toggle = html('button', {}, 'Show all');
  const element = html('div', { class: 'clipped' }, body, toggle);
  toggle.addEventListener(
    'click',
    () => (toggle.textContent = element.classList.toggle('whole') ? 'Show less' : 'Show all'),
  );
  new ResizeObserver(() => element.classList.toggle('overflowing', body.scrollHeight > body.clientHeight + 4)).observe(
    body,
  );
  return element;
}

/** Sets how strongly the theme's accent colours a shape, from 0 to 1. The policy forbids style attributes. */
export function shaded<E extends HTMLElement | SVGElement>(element: E, strength: number): E {
  element.style.setProperty('--shade', strength.toFixed(3));
  return element;
}
