// A record's pictures and other files: dropped in, put in order and described.

import { upload } from "../api.js";
import { privateTag, thumbnail } from "../controls.js";
import { fill, h, icon, iconButton } from "../dom.js";
import { acceptDrops, dropZone, fileButton } from "../dropping.js";
import { reportError } from "../notices.js";
import { t } from "../words.js";
import { blank } from "./model.js";
import { rowsOf } from "./rows.js";
import { details } from "./values.js";

const USUAL = ["Alt", "Caption"];
const DRAGGED = "application/x-dmsite-picture";

export function picturesSection(part, nodes, readers) {
  const list = h("ol.pictures");
  const status = h("small", { role: "status" });
  const pictures = () => nodes.filter((node) => node.tag === part.tag);

  function redraw() {
    fill(list, pictures().map(item));
    list.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function move(from, to, focus = ".grip") {
    const [node, other] = [pictures()[from], pictures()[to]];
    if (!node || !other) return;
    const place = nodes.indexOf(other);
    nodes.splice(nodes.indexOf(node), 1);
    nodes.splice(place, 0, node);
    redraw();
    list.children[to].querySelector(focus).closest("button")?.focus();
  }

  function item(node, n, all) {
    const name = node.attributes.src ?? "";
    const rows = (isUsual) =>
      part.children
        .filter((child) => USUAL.includes(child.tag) === isUsual)
        .map((child) => rowsOf(child, node.children, readers, `${node.uid}/${child.tag}`));
    const mover = (symbol, to) =>
      iconButton(symbol, t(`move_${symbol}`, { name }), () => move(n, to, `.icon-${symbol}`), {
        "aria-disabled": !all[to],
      });
    const remove = () => {
      nodes.splice(nodes.indexOf(node), 1);
      redraw();
      choose[0].focus();
    };
    const mark = privateTag();
    const attributes = details(node, part.attributes, (isPrivate) => {
      mark.hidden = !isPrivate;
    });
    const ondragstart = (event) => event.dataTransfer.setData(DRAGGED, n);
    const ondragover = (event) =>
      event.dataTransfer.types.includes(DRAGGED) && event.preventDefault();
    const ondrop = (event) => move(Number(event.dataTransfer.getData(DRAGGED) || n), n);
    return h(
      "li",
      { ondragover, ondrop },
      h(
        "div.picture-head",
        h(
          "span.grip",
          { draggable: "true", ondragstart },
          icon("grip"),
          thumbnail(node.attributes.poster ?? name),
        ),
        h("p", h("span", name), !n && h("span.tag", t("main_picture")), mark),
        mover("up", n - 1),
        mover("down", n + 1),
        iconButton("trash", t("remove_named", { name }), remove),
      ),
      rows(true),
      h("details.fold", h("summary", t("picture_more")), rows(false), h("div.details", attributes)),
    );
  }

  async function take(files) {
    for (const [n, [, file]] of files.entries()) {
      status.textContent = t("sending", { done: n + 1, n: files.length });
      try {
        nodes.push(blank(part.tag, { src: await upload(file, { name: file.name }) }));
        redraw();
      } catch (error) {
        await reportError(error);
      }
    }
    status.textContent = "";
  }

  const choose = fileButton(t("choose_files"), take);
  fill(list, pictures().map(item));
  const zone = dropZone("picture", t("drop_pictures"), choose, status);
  return acceptDrops(h("section.sheet", h("h2", t("section_pictures")), list, zone), take);
}
