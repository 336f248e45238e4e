// A table's columns beside the museum's fields, with the page that a row would become.

import { call } from "../api.js";
import { withTip } from "../controls.js";
import { button, fill, h, iconButton } from "../dom.js";
import { previewPane } from "../preview.js";
import { hasWord, said, t } from "../words.js";
import { columnItem, DRAGGED } from "./columns.js";

const wordOf = (key) => `target_${key.replace(":", "_")}`;
const labelOf = ({ key, label }) => (hasWord(wordOf(key)) ? t(wordOf(key)) : said(label) || key);
const helpOf = ({ key, help }) =>
  hasWord(`${wordOf(key)}_help`) ? t(`${wordOf(key)}_help`) : said(help);

/** `say` puts a sentence on the status line. */
export function mapper(name, drop, number, say) {
  const asked = { name, table: number };
  const table = () => drop.tables[number];
  const linkedTo = (key) => table().columns.filter((column) => column.target === key);
  const labels = new Map(drop.targets.map((target) => [target.key, labelOf(target)]));
  const [columns, fields, rest] = [h("ul.table-columns"), h("ul.targets"), h("ul.targets")];
  const rowText = h("span");
  let picked = null;
  let row = 0;

  function next() {
    if (!linkedTo("Title").length) return t("guide_title");
    return t(linkedTo("id").length ? "guide_check" : "guide_number");
  }

  async function change(action, values, done = "") {
    picked = null;
    try {
      drop.tables[number] = await call(action, { ...asked, ...values });
      say(`${done} ${next()}`.trim());
    } finally {
      draw();
    }
  }

  function link(header, target) {
    const done = t(target ? "linked" : "unlinked", { column: header, field: labels.get(target) });
    return change("link_columns", { links: { [header]: target } }, done);
  }

  function pickUp(header) {
    picked = picked === header ? null : header;
    say(picked === null ? next() : t("guide_place", { column: header }));
    draw();
    if (picked !== null) fields.querySelector("button").focus({ preventScroll: true });
  }

  function targetItem(target) {
    const { key } = target;
    const [label, linked] = [labels.get(key), linkedTo(key)];
    const names = linked.map((column) => column.header).join(", ");
    const onclick = () =>
      picked === null
        ? say(t(names ? "field_linked" : "field_free", { field: label, names }))
        : link(picked, key);
    const chip = ({ header }) =>
      h(
        "li.chip",
        h("span", header),
        iconButton("close", t("unlink", { column: header }), () => link(header, "")),
      );
    const ondragover = (event) => {
      if (!event.dataTransfer.types.includes(DRAGGED)) return;
      event.preventDefault();
      item.classList.add("receiving");
    };
    const ondragleave = () => item.classList.remove("receiving");
    const ondrop = (event) =>
      event.dataTransfer.types.includes(DRAGGED) && link(event.dataTransfer.getData(DRAGGED), key);
    const field = h("button", { type: "button", onclick, "data-focus": `target ${key}` }, label);
    const item = h(
      linked.length ? "li.target.linked" : "li.target",
      { ondragover, ondragleave, ondrop, "data-target": key },
      withTip(field, helpOf(target)),
      linked.length > 0 && h("ul.chips", linked.map(chip)),
    );
    return item;
  }

  function draw() {
    const focus =
      document.activeElement.closest("[data-target]")?.querySelector("button") ??
      document.activeElement;
    const isShown = (target) => target.usual || linkedTo(target.key).length > 0;
    const adjust = (header, options) => change("adjust_column", { header, options });
    const open = new Set(
      [...columns.querySelectorAll("li:has(details[open])")].map((li) => li.dataset.column),
    );
    fill(
      columns,
      table().columns.map((c) =>
        columnItem(c, { table: table(), labels, picked, open, pickUp, link, adjust }),
      ),
    );
    fill(fields, drop.targets.filter(isShown).map(targetItem));
    fill(rest, drop.targets.filter((target) => !isShown(target)).map(targetItem));
    element.classList.toggle("placing", picked !== null);
    if (!focus.isConnected && focus.dataset.focus) {
      element
        .querySelector(`[data-focus="${CSS.escape(focus.dataset.focus)}"]`)
        ?.focus({ preventScroll: true });
    }
    turn(0);
  }

  function turn(step) {
    row = (row + step + table().rows) % table().rows || 0;
    rowText.textContent = t("row_of", { row: row + 1, n: table().rows });
    preview.refresh();
  }

  const preview = previewPane({
    address: (edition) => call("preview_row", { ...asked, row, edition }),
    state: () => row + JSON.stringify(table().columns),
    tools: h(
      "span.turner",
      iconButton("left", t("previous_row"), () => turn(-1)),
      rowText,
      iconButton("right", t("next_row"), () => turn(1)),
    ),
  });
  const clearAll = () => {
    const links = Object.fromEntries(table().columns.map((column) => [column.header, ""]));
    return change("link_columns", { links }, t("unlinked_all"));
  };
  const tools = [
    button(t("clear_all"), clearAll, { look: "link" }),
    button(t("guess_again"), () => change("guess_again", {}), { look: "link" }),
  ];
  const onkeydown = (event) => event.key === "Escape" && picked !== null && pickUp(picked);
  const element = h(
    "div.mapper",
    { onkeydown },
    h("section", h("div.list-head", h("h2", t("your_columns"))), columns),
    h(
      "section",
      h("div.list-head", h("h2", t("museum_fields")), tools),
      fields,
      h("details.fold", h("summary", t("more_fields")), rest),
    ),
    preview.element,
  );
  draw();
  say(`${t("guide_guessed")} ${next()}`);
  return element;
}
