// A field's row: its label, and a cell of values for each language and audience.

import { withTip } from "../controls.js";
import { button, fill, h, iconButton } from "../dom.js";
import { sameReaders, session } from "../session.js";
import { readersName, said, t } from "../words.js";
import { blank, isOwn, qualifiersOf } from "./model.js";
import { NAMES, valueEditor } from "./values.js";

// Numbers and addresses, which are the same for every reader.
const UNWORDED = [...Object.keys(NAMES), "OtherCode", "Period", "Track"];
const UNWORDED_GROUPS = ["IDCenter", "SystemControl"];
// Fields that often have several values, and those of which pages show only one.
const LISTS = [
  "Creator",
  "Material",
  "Keywords",
  "Question",
  "Answer",
  "InCollection",
  "Related",
  "Cites",
];
const SINGLE = ["Title", "Abstract", "Cover", "Alt", "Caption", "Credit"];

export const isWorded = (part) =>
  part.control?.kind === "text" &&
  part.most !== 1 &&
  !UNWORDED.includes(part.tag) &&
  !UNWORDED_GROUPS.includes(part.group);

export function labelOf(part, qualifiers) {
  const { name, event, role } = qualifiers;
  const known = session.site.qualified[`${part.tag}:${event ?? role ?? name}`];
  const label = said(known ?? part.label);
  if (known || !(name || event || role)) return label;
  return name ?? `${label} (${event ?? role})`;
}

/** For an element that no schema declares, so that it can at least be read and removed. */
export const strayPart = (node) => ({
  tag: node.tag,
  label: node.tag.split("}").at(-1),
  help: t("stray_field"),
  least: 0,
  most: 1,
  control: node.children.length ? null : { kind: "text", choices: [] },
  attributes: [],
  children: [...new Map(node.children.map((child) => [child.tag, strayPart(child)])).values()],
});

/** A row for each name, event or role that the part has among `nodes`; at least one. */
export function rowsOf(part, nodes, readers, place = part.tag) {
  const own = nodes.filter((node) => node.tag === part.tag);
  const kinds = new Set(own.map((node) => JSON.stringify(qualifiersOf(node))));
  if (part.tag === "Title" || !kinds.size) kinds.add("{}");
  const plainFirst = [...kinds].sort((a, b) => (b === "{}") - (a === "{}"));
  return plainFirst.map((kind) => row(part, nodes, readers, JSON.parse(kind), { place }));
}

/** New values take `manner`: the attributes that the field has on other records. */
export function row(part, nodes, readers, qualifiers, { place, manner } = {}) {
  const isHere = (node) =>
    node.tag === part.tag && JSON.stringify(qualifiersOf(node)) === JSON.stringify(qualifiers);
  const own = nodes.filter(isHere);
  const label = labelOf(part, qualifiers);
  const about =
    said(part.help) && iconButton("help", t("about", { name: label }), () => {}, { title: null });
  // A children's text or a translation is as private as the text that it stands beside.
  const isPrivate =
    own.length > 0 && own.every((n) => n.hidden || ["false", "0"].includes(n.attributes.public));
  const attributes = { ...manner, ...qualifiers, ...(isPrivate && { public: "false" }) };
  const ownLabel = own.map((node) => node.attributes.label).find((text) => text && text !== label);
  const note = part.least > 0 ? t("needed") : ownLabel;
  const field = { part, nodes, readers, attributes };
  const cells = isWorded(part)
    ? readers.map((each) =>
        cell(
          field,
          own.filter((node) => sameReaders(node, each)),
          label,
          each,
        ),
      )
    : cell(field, own, label);
  return h(
    "div.row",
    { "data-place": place },
    h(
      "div.row-label",
      h("span", label, note && h("small", note)),
      about && withTip(about, said(part.help)),
    ),
    h("div.cells", cells),
  );
}

function cell({ part, nodes, readers, attributes }, own, fieldName, whose) {
  const label = whose ? `${fieldName} (${readersName(whose)})` : fieldName;
  const list = h("div.values");
  const hasRoom = () => part.most === null || list.children.length < part.most;
  const mayRepeat = part.most !== 1 && !SINGLE.includes(part.tag);
  const invites = mayRepeat && (isOwn(part.tag) || LISTS.includes(part.tag));
  const adder =
    invites &&
    button(t("add_another"), another, {
      look: "link",
      symbol: "add",
      "aria-label": t("add_to", { name: label }),
    });

  function show(node) {
    const inner = part.children.map((child) =>
      rowsOf(child, node.children, readers, `${node.uid}/${child.tag}`),
    );
    const remove = () => {
      nodes.splice(nodes.indexOf(node), 1);
      editor.remove();
      if (!list.children.length) add();
      focusLast();
      list.dispatchEvent(new Event("input", { bubbles: true }));
    };
    const editor = valueEditor(part, node, {
      label,
      inner,
      remove,
      another: mayRepeat ? another : null,
      isTranslation: !!whose && whose !== readers[0],
    });
    list.append(editor);
  }

  function add() {
    nodes.push(blank(part.tag, attributes, whose));
    show(nodes.at(-1));
  }

  function another() {
    if (hasRoom()) add();
    offer();
    focusLast();
  }

  function focusLast() {
    list.lastChild.querySelector("input, textarea, select, button").focus();
  }

  function offer() {
    const inputs = list.lastChild.querySelectorAll(
      ":is(.value-line, .beside) :is(textarea, select, input[type=text], input[step])",
    );
    const hasValue = [...inputs].some((input) => input.value && !input.closest(".details"));
    if (adder)
      adder.hidden =
        !hasRoom() || !(hasValue || list.lastChild.querySelector(".chooser:not(.blank)"));
  }

  own.forEach(show);
  if (!own.length) add();
  offer();
  return fill(
    h("div.cell", { oninput: offer }),
    whose && h("small.caption", readersName(whose)),
    list,
    adder,
  );
}
