// The plain parts of forms.

import { guarded } from "./api.js";
import { h, icon, uniqueId } from "./dom.js";
import { t } from "./words.js";

/** A control under its label. Faults for `place` are shown there. */
export function labelled(label, control, { place, hint } = {}) {
  control.id ||= uniqueId();
  const note = hint && h("small.hint", { id: uniqueId() }, hint);
  if (note) control.setAttribute("aria-describedby", note.id);
  return h(
    "div.labelled",
    { "data-place": place },
    h("label", { for: control.id }, label),
    control,
    note,
  );
}

export const lineInput = (value, onchange, attributes = {}) =>
  h("input", { type: "text", value, oninput: (e) => onchange(e.target.value), ...attributes });

/** It grows with its text, which `rows` makes up for in browsers that lack field-sizing. */
export function textInput(value, onchange, { rows = 1, ...attributes } = {}) {
  const needed = Math.min(Math.max(rows, Math.ceil((value ?? "").length / 40)), 24);
  return h("textarea", {
    value,
    rows: needed,
    oninput: (e) => onchange(e.target.value),
    ...attributes,
  });
}

/** `options` are [value, label] pairs. A value that is none of them is kept as one more. */
export function select(options, value, onchange, attributes = {}) {
  const all = options.some(([key]) => key === value) ? options : [...options, [value, value]];
  const items = all.map(([key, label]) => h("option", { value: key }, label));
  return h("select", { value, onchange: (e) => onchange(e.target.value), ...attributes }, items);
}

export function checkbox(label, checked, onchange, attributes = {}) {
  const all = { type: "checkbox", checked, onchange: (e) => onchange(e.target.checked) };
  return h("label.check", h("input", { ...all, ...attributes }), label);
}

/** Shows `text` while the pointer or the focus is on `control`; Escape puts it away. */
export function withTip(control, text) {
  if (!text) return control;
  const tip = h("span.tip", { id: uniqueId(), role: "tooltip" }, text);
  const allow = () => tip.removeAttribute("hidden");
  const onkeydown = (event) => event.key === "Escape" && tip.setAttribute("hidden", "");
  control.setAttribute("aria-describedby", tip.id);
  return h("span.tipped", { onkeydown, onpointerenter: allow, onfocusin: allow }, control, tip);
}

export const privateTag = () => h("span.tag", icon("lock"), t("private"));

/** Nothing is left where the picture cannot be had. */
export function thumbnail(src) {
  const address = /^https?:\/\//i.test(src) ? src : guarded("/thumbnail", { src });
  const attributes = {
    alt: "",
    loading: "lazy",
    referrerpolicy: "no-referrer",
    draggable: "false",
  };
  const onerror = (event) => event.target.remove();
  return h("span.thumbnail", src && h("img", { ...attributes, onerror, src: address }));
}

export const heading = (title, lede, ...actions) =>
  h("div.heading", h("div", h("h1", title), lede && h("p.lede", lede)), h("div.actions", actions));
