// Buttons that write Markdown, so that the curator need not know it.

import { upload } from "./api.js";
import { button, h } from "./dom.js";
import { acceptDrops, fileButton } from "./dropping.js";
import { pick } from "./lists.js";
import { t } from "./words.js";

const quoted = (id) => (/[\s"“”=,]/.test(id) ? `"${id.replaceAll('"', '\\"')}"` : id);
const inLink = (text) =>
  text.replace(/[\s()<>%]/g, (c) =>
    c === "(" ? "%28" : c === ")" ? "%29" : encodeURIComponent(c),
  );
const asText = (text) => text.replace(/[\\[\]*_`<]/g, "\\$&");

export function toolbar(area) {
  const selected = () => area.value.slice(area.selectionStart, area.selectionEnd);

  /** Replaces the selection, and selects `middle` so that it can be typed over. */
  function put(before, middle = "", after = "") {
    const start = area.selectionStart + before.length;
    area.focus();
    // Unlike setRangeText, this can be undone with Ctrl-Z.
    document.execCommand("insertText", false, before + middle + after);
    area.setSelectionRange(start, start + middle.length);
  }

  /** On lines of its own, after the line in hand. */
  function block(before, middle = "", after = "") {
    const end = `${area.value}\n`.indexOf("\n", area.selectionEnd);
    area.setSelectionRange(end, end);
    const gap = end ? "\n\n".slice(/\n{0,2}$/.exec(area.value.slice(0, end))[0].length) : "";
    put(gap + before, middle, area.value.slice(end).startsWith("\n\n") ? after : `${after}\n`);
  }

  const wrap = (before, word, after) => () => put(before, selected() || t(word), after);

  async function placeObjects() {
    const ids = (await pick("object", true)).map((card) => quoted(card.id));
    if (ids.length) block(`::${["object", "pair"][ids.length - 1] ?? "row"} ${ids.join(" ")}\n`);
  }

  async function linkObject() {
    const [card] = await pick("object");
    if (card) put("[", selected() || asText(card.title), `](object:${inLink(card.id)})`);
  }

  async function cite() {
    const [card] = await pick("reference");
    if (card) put(`${selected()}[@${card.id}]`);
  }

  async function addPictures(files) {
    for (const [, file] of files) {
      block("![", t("describe_picture"), `](${inLink(await upload(file, { name: file.name }))})`);
    }
  }

  const tool = (word, action, symbol) => button(t(word), action, { look: "small", symbol });
  acceptDrops(area, addPictures);
  return h(
    "div.toolbar",
    tool("place_objects", placeObjects, "add"),
    fileButton(t("tool_picture"), addPictures, { look: "small", symbol: "picture" }),
    tool("tool_heading", () => block("## ", t("tool_heading"))),
    tool("tool_bold", wrap("**", "tool_bold", "**")),
    tool("tool_ruby", () => put(`{${selected() || "漢字"}|`, t("attribute_reading"), "}")),
    tool("tool_object_link", linkObject),
    tool("tool_link", () => put(`[${selected() || t("tool_link")}](`, "https://", ")")),
    tool("tool_cite", cite),
  );
}
