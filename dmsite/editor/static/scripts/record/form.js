// Lays out a record's fields: the usual ones first, and those that are empty and rare folded away.

import { checkbox, labelled, lineInput } from "../controls.js";
import { button, h } from "../dom.js";
import { optionalChoice } from "../editing.js";
import { allReaders, session } from "../session.js";
import { readersName, t } from "../words.js";
import { everyNode, qualifiersOf } from "./model.js";
import { picturesSection } from "./pictures.js";
import { isWorded, row, rowsOf, strayPart } from "./rows.js";

const WORDS = ["Title", "Abstract", "Explanation"];
const FACTS = [
  "Creator",
  "Date",
  "Place",
  "Type",
  "Material",
  "Dimensions",
  "Keywords",
  "InCollection",
  "Cover",
];
const FOLDS = {
  fold_description: ["Content"],
  fold_rights: ["Copyright", "RightsOperating", "Distribution"],
  fold_system: ["IDCenter", "SystemControl"],
};
const QUALIFIED_BY = { Date: "event", Place: "event", Creator: "role" };
const MOST_SIDE_BY_SIDE = 4;

export function readersIn(sheet, parts) {
  const known = parts.flatMap((part) => [part, ...everyNode(part.children)]);
  const worded = new Set(known.filter(isWorded).map((part) => part.tag));
  return allReaders(everyNode(sheet.nodes).filter((node) => worded.has(node.tag)));
}

function identity(sheet) {
  const set = (key) => (value) => Object.assign(sheet, { [key]: value });
  const number = labelled(t(`id_${sheet.kind}`), lineInput(sheet.id, set("id")), { place: "id" });
  return h(
    "section.sheet.identity",
    number,
    sheet.kind === "collection" &&
      optionalChoice(t("parent"), "collection", sheet.parent, set("parent"), "parent"),
    checkbox(
      t(sheet.hidden ? "file_private" : "publish_record"),
      sheet.public && !sheet.hidden,
      set("public"),
      { disabled: sheet.hidden },
    ),
  );
}

/** Rows such as "Date used", for the events, roles and names that the record does not have yet. */
function unusedKinds(parts, nodes, readers) {
  const kindOf = (node) => [node.tag, ...Object.values(qualifiersOf(node))].join(":");
  const used = new Set(nodes.map(kindOf));
  const plain = FACTS.filter((tag) => nodes.some((node) => node.tag === tag));
  return [...plain, ...Object.keys(session.site.qualified)]
    .filter((kind) => !used.has(kind))
    .map((kind) => {
      const [tag, value] = kind.split(":");
      const qualifiers = value ? { [QUALIFIED_BY[tag] ?? "name"]: value } : {};
      return row(
        parts.find((part) => part.tag === tag),
        nodes,
        readers,
        qualifiers,
      );
    });
}

/** Named fields need no schema, so the curator may add any number. `known` has those in use. */
function namedFields(part, nodes, readers, known) {
  const isHeld = (name) =>
    nodes.some((node) => node.tag === part.tag && node.attributes.name === name);
  const named = (name) => row(part, nodes, readers, { name }, { manner: known[name] });
  const others = Object.keys(known).filter((name) => !isHeld(name));
  const list = h(
    "div",
    nodes.some((node) => node.tag === part.tag) && rowsOf(part, nodes, readers),
  );
  const add = () => {
    const name = input.value.trim();
    if (name) list.append(named(name));
    input.value = "";
    (name ? list.lastChild.querySelector("textarea") : input).focus();
  };
  const input = lineInput("", () => {});
  const adder = button(t("add_field"), add, { symbol: "add" });
  return [
    list,
    others.length > 0 && h("details.fold", h("summary", t("fields_of_others")), others.map(named)),
    h("div.inline-form", labelled(t("field_name"), input), adder),
  ];
}

export function recordForm(sheet, parts, known) {
  const { nodes } = sheet;
  const readers = readersIn(sheet, parts);
  const held = new Set(nodes.map((node) => node.tag));
  const left = new Map([
    ...nodes.map((node) => [node.tag, strayPart(node)]),
    ...parts.map((part) => [part.tag, part]),
  ]);
  const take = (tag) => {
    const part = left.get(tag);
    left.delete(tag);
    return part;
  };
  const rows = (tags) =>
    tags
      .map(take)
      .filter(Boolean)
      .map((part) => rowsOf(part, nodes, readers));
  const where = (test) => [...left.values()].filter(test).map((part) => part.tag);
  const columns = () =>
    h(
      "div.row.columns",
      { "aria-hidden": true },
      h("div"),
      h(
        "div.cells",
        readers.map((each) => h("span", readersName(each))),
      ),
    );
  const section = (word, ...content) => h("section.sheet", h("h2", t(word)), columns(), content);

  const [pictures, field] = [take("Resource"), take("Field")];
  const words = section("section_words", rows(WORDS), h("small.hint.tips", t("text_tips")));
  const own = rows(where((part) => part.group === "own" && (part.offered || held.has(part.tag))));
  const facts = [rows(FACTS), rows(where((part) => held.has(part.tag)))];
  const kinds = field && unusedKinds(parts, nodes, readers);
  const folds = Object.entries(FOLDS).map(([word, groups]) => {
    const rest = rows(where((part) => groups.includes(part.group)));
    return (
      rest.length > 0 &&
      h(
        "details.sheet.fold",
        h("summary", t(word)),
        columns(),
        rest,
        word === "fold_description" && kinds,
      )
    );
  });
  const form = h(
    "div.form",
    identity(sheet),
    words,
    pictures && picturesSection(pictures, nodes, readers),
    field ? section("section_facts", facts) : h("section.sheet", facts),
    field && section("section_own", own, namedFields(field, nodes, readers, known)),
    folds,
  );
  const across = Math.min(readers.length, MOST_SIDE_BY_SIDE);
  form.style.setProperty("--columns", across);
  form.style.setProperty("--half", Math.ceil(across / 2));
  form.classList.toggle("wrapped", readers.length > MOST_SIDE_BY_SIDE);
  return form;
}
