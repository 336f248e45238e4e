// One value's controls, as its part of the schema describes them.

import { checkbox, labelled, lineInput, select, textInput } from "../controls.js";
import { button, h, iconButton } from "../dom.js";
import { chooser } from "../lists.js";
import { session } from "../session.js";
import { hasWord, said, t } from "../words.js";
import { isOwn } from "./model.js";

export const NAMES = {
  InCollection: "collection",
  Related: "object",
  Cover: "object",
  Cites: "reference",
};
const PROSE = ["Explanation", "Transcript"];
const ALWAYS_SHOWN = {
  Period: ["from", "to"],
  Link: ["href"],
  Statement: ["href"],
  Track: ["src"],
};
const PICKED = {
  date: /^(\d{4}-\d\d-\d\d)?$/,
  time: /^(\d\d:\d\d:\d\d)?$/,
  moment: /^([\d-]{10}T[\d:]{8})?$/,
};
// These are worked out from the text, so they are shown when it changes.
const DERIVED = ["reading", "from", "to", "lat"];
const TRUTHS = { 1: "true", 0: "false" };

function control({ kind, choices }, value, onchange, attributes) {
  if (kind === "choice" || kind === "boolean") {
    const listed = choices.map(([key, label]) => [key, said(label) || key]);
    const options =
      kind === "choice"
        ? listed
        : [
            ["true", t("yes")],
            ["false", t("no")],
          ];
    const chosen = kind === "choice" ? value : (TRUTHS[value] ?? value);
    return select([["", "—"], ...options], chosen, onchange, attributes);
  }
  if (PICKED[kind]?.test(value)) {
    const withSeconds = (text) => onchange(text.replace(/(^|T)(\d\d:\d\d)$/, "$1$2:00"));
    const type = kind === "moment" ? "datetime-local" : kind;
    return lineInput(value, withSeconds, { ...attributes, type, step: 1 });
  }
  // A number field would hide what it cannot read, and refuses full-width digits.
  const isNumber = kind === "integer" || kind === "number";
  const change = isNumber ? (text) => onchange(text.normalize("NFKC")) : onchange;
  return (kind === "text" && attributes.rows ? textInput : lineInput)(value, change, attributes);
}

function setAttribute(node, name, value) {
  node.touched = true;
  if (value) node.attributes[name] = value;
  else delete node.attributes[name];
}

/** The events or roles of an element that have labels of their own. */
const kindsOf = (tag) =>
  Object.entries(session.site.qualified)
    .filter(([key]) => key.startsWith(`${tag}:`))
    .map(([key, label]) => [key.split(":")[1], label]);

function attributeField(node, attribute) {
  const { tag } = attribute;
  const set = (value) => setAttribute(node, tag, value);
  if (tag === "display") {
    const isShown = !["false", "0"].includes(node.attributes.display);
    return checkbox(t("attribute_display"), isShown, (shown) => set(shown ? "" : "false"));
  }
  const isLabelled = said(attribute.label) !== tag;
  const word = [`attribute_${node.tag}_${tag}`, `attribute_${tag}`].find(hasWord);
  const label = !isLabelled && word ? t(word) : said(attribute.label);
  const isListed = !isOwn(node.tag) && (tag === "event" || tag === "role");
  const shape = isListed ? { kind: "choice", choices: kindsOf(node.tag) } : attribute.control;
  const input = control(shape, node.attributes[tag] ?? "", set, {});
  return labelled(label, input, { place: `${node.uid}@${tag}`, hint: said(attribute.help) });
}

/** The attributes that are seldom needed, and the value's privacy. */
export function details(node, attributes, onprivacy) {
  const isPrivate = node.hidden || ["false", "0"].includes(node.attributes.public);
  const hide = (checked) => {
    setAttribute(node, "public", checked ? "false" : "");
    onprivacy(checked);
  };
  onprivacy(isPrivate);
  const last = (attribute) => attribute.tag === "display";
  return [
    attributes.toSorted((a, b) => last(a) - last(b)).map((each) => attributeField(node, each)),
    checkbox(t("keep_private"), isPrivate, hide, { disabled: node.hidden }),
  ];
}

function mainControl(part, node, label, another) {
  const set = (text) => Object.assign(node, { text, touched: true });
  if (part.tag in NAMES) {
    const choose = (id) => setAttribute(node, "ref", id);
    return chooser(NAMES[part.tag], node.attributes.ref, choose, label);
  }
  const isProse = PROSE.includes(part.tag);
  const onkeydown = (event) => {
    // Safari tells that Enter ends a Japanese conversion only by this code.
    const isTyped = !event.isComposing && event.keyCode !== 229;
    if (event.key !== "Enter" || !isTyped || event.shiftKey || isProse) return;
    event.preventDefault();
    if (node.text.trim()) another?.();
  };
  const text = part.control.kind === "text" && {
    rows: isProse ? 5 : 1,
    lang: node.lang,
    onkeydown,
  };
  const input = control(part.control, node.text, set, { "aria-label": label, ...text });
  input.classList.toggle("prose", isProse);
  return input;
}

/** `inner` is the rows of its children. `another` and `remove` change the list that it is in. */
export function valueEditor(part, node, { label, inner, another, remove, isTranslation }) {
  const isShown = ({ tag, least }) =>
    isOwn(part.tag) ||
    (ALWAYS_SHOWN[part.tag]?.includes(tag) && (!isTranslation || node.attributes[tag])) ||
    (least && !node.attributes[tag]);
  const attributes = part.attributes.filter(({ tag }) => tag !== "ref" || isOwn(part.tag));
  const pages =
    part.tag === "Cites" && lineInput(node.text, (text) => Object.assign(node, { text }));
  const panel = h("div.details", { hidden: true });
  const unfold = (isOpen) => {
    panel.hidden = !isOpen;
    toggle.setAttribute("aria-expanded", isOpen);
  };
  const toggle = iconButton("more", t("details_of", { name: label }), () => unfold(panel.hidden), {
    "aria-expanded": false,
  });
  const mark = h("span.tag.private-mark", t("private"));
  const place = part.tag in NAMES ? `${node.uid}@ref` : node.uid;
  const shown = [
    attributes.filter(isShown).map((each) => attributeField(node, each)),
    pages && labelled(t("cited_pages"), pages),
  ];
  panel.append(
    ...details(
      node,
      attributes.filter((each) => !isShown(each)),
      (on) => {
        mark.hidden = !on;
      },
    ).flat(),
    h(
      "div.actions",
      another && button(t("add_another"), another, { look: "small", symbol: "add" }),
      button(t("remove"), remove, { look: "small", symbol: "trash" }),
    ),
  );
  const main =
    part.control || part.tag in NAMES
      ? mainControl(part, node, label, another)
      : h("div.nested", inner);
  if (DERIVED.some((name) => node.attributes[name])) {
    main.addEventListener("input", () => unfold(true), { once: true });
  }
  return h(
    "div.value",
    { "data-place": place },
    h("div.value-line", main, mark, toggle),
    shown.flat().some(Boolean) && h("div.beside", shown),
    panel,
  );
}
