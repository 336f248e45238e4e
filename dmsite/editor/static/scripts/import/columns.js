// One column of a table: its examples, its field, and how its cells are to be read.

import { checkbox, labelled, privateTag, select } from "../controls.js";
import { h, icon } from "../dom.js";
import { allReaders } from "../session.js";
import { languageName, t } from "../words.js";

export const DRAGGED = "application/x-dmsite-column";
const SEPARATORS = [";", ",", "、", "|", "/"];

function options(column, { table, adjust }) {
  const { header, options: now } = column;
  const set =
    (key, read = (value) => value) =>
    (value) =>
      adjust(header, { [key]: read(value) });
  const focus = (key) => ({ "data-focus": `${key} ${header}` });
  const choice = (key, choices, value, read) =>
    labelled(t(`option_${key}`), select(choices, value, set(key, read), focus(key)));
  const languages = [...new Set([...allReaders().map((each) => each.lang), "en", "ja"])];
  const others = table.columns
    .filter((each) => each !== column && each.options)
    .map((each) => [each.header, each.header]);
  return h(
    "div.details",
    now.of && choice("of", others, now.of),
    choice(
      "language",
      [["", t("language_by_script")], ...languages.map((tag) => [tag, languageName(tag)])],
      now.language ?? "",
      (tag) => tag || null,
    ),
    choice(
      "priority",
      [
        ["0", t("readers_general")],
        ["1", t("readers_children")],
      ],
      String(now.priority ?? 0),
      Number,
    ),
    choice(
      "split",
      [["", t("split_never")], ...SEPARATORS.map((mark) => [mark, mark])],
      now.split ?? "",
    ),
    checkbox(t("attribute_display"), now.display !== false, set("display"), focus("display")),
    checkbox(
      t("keep_private"),
      now.public === false,
      set("public", (checked) => !checked),
      focus("public"),
    ),
  );
}

export function columnItem(column, mapper) {
  const { header, examples, target } = column;
  const { labels, picked, open, pickUp, link } = mapper;
  const ondragstart = (event) => {
    event.dataTransfer.setData(DRAGGED, header);
    event.dataTransfer.effectAllowed = "link";
  };
  const handle = {
    type: "button",
    "aria-pressed": picked === header,
    "data-focus": `column ${header}`,
  };
  const choices = [["", t("left_out")], ...labels];
  const choice = {
    "aria-label": t("field_for", { column: header }),
    "data-focus": `field ${header}`,
  };
  return h(
    target ? "li.table-column" : "li.table-column.left-out",
    { "data-column": header },
    h(
      "div.column-handle",
      { draggable: "true", ondragstart },
      h("button", { ...handle, onclick: () => pickUp(header) }, icon("grip"), h("span", header)),
      target && column.options?.public === false && privateTag(),
      h("p.examples", examples.join(" / ") || t("column_empty")),
    ),
    select(choices, target, (key) => link(header, key), choice),
    target &&
      column.options &&
      h(
        "details",
        { open: open.has(header) },
        h("summary", { "aria-label": t("details_of", { name: header }) }, icon("more")),
        options(column, mapper),
      ),
  );
}
