// Elements are made here and never from markup, so the catalogue's text stays text.

const ICONS = {
  add: "M12 5v14M5 12h14",
  back: "M20 12H4m6-6-6 6 6 6",
  close: "M6 6l12 12M18 6 6 18",
  done: "m5 12.5 4.5 4.5L19 7.5",
  down: "m6 9 6 6 6-6",
  download: "M12 4v11m-5-5 5 5 5-5M5 20h14",
  eye: "M2 12s3.6-7 10-7 10 7 10 7-3.6 7-10 7S2 12 2 12Zm7 0a3 3 0 1 0 6 0 3 3 0 0 0-6 0",
  grip: "M9 6h.01M15 6h.01M9 12h.01M15 12h.01M9 18h.01M15 18h.01",
  help: "M3 12a9 9 0 1 0 18 0 9 9 0 0 0-18 0m9-1v5m0-8h.01",
  left: "m15 6-6 6 6 6",
  lock: "M6 11h12v9H6zm2 0V8a4 4 0 0 1 8 0v3",
  more: "M4 8h9m4 0h3M4 16h3m4 0h9M15 6v4M9 14v4",
  open: "M14 5h5v5m0-5-8 8M10 5H5v14h14v-5",
  picture: "M4 5h16v14H4zm0 11 5-5 4 4 2-2 5 5M15.5 9h.01",
  right: "m9 6 6 6-6 6",
  table: "M4 5h16v14H4zm0 5h16M4 14.5h16M10 5v14",
  trash: "M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13",
  up: "m6 15 6-6 6 6",
};
const PROPERTIES = new Set(["value", "checked", "selected"]);
let made = 0;

export const uniqueId = () => `e${++made}`;

/** h("p.note", {title: "…", onclick() {}}, "text", child): the attributes may be left out. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  element.classList.add(...classes);
  fill(element, rest);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (PROPERTIES.has(name)) element[name] = value ?? "";
    else if (value != null && (value !== false || name.startsWith("aria-"))) {
      element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : value);
    }
  }
  return element;
}

/** Replaces an element's children. Lists are flattened, and what is false or empty is skipped. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

export function icon(name) {
  const [svg, path] = ["svg", "path"].map((tag) =>
    document.createElementNS("http://www.w3.org/2000/svg", tag),
  );
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.classList.add("icon", `icon-${name}`);
  path.setAttribute("d", ICONS[name]);
  svg.append(path);
  return svg;
}

export function button(label, onclick, { look = "", symbol, ...attributes } = {}) {
  const all = { type: "button", onclick, ...attributes };
  return h(`button.button${look && `.${look}`}`, all, symbol && icon(symbol), label);
}

export function iconButton(symbol, label, onclick, attributes = {}) {
  const all = { type: "button", "aria-label": label, title: label, onclick, ...attributes };
  return h("button.icon-button", all, icon(symbol));
}

export function debounced(action, delay) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  };
}
