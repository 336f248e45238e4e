// What has been deleted, and can be brought back.

import { call } from "./api.js";
import { heading } from "./controls.js";
import { button, h } from "./dom.js";
import { bringBack } from "./notices.js";
import { language, t } from "./words.js";

export async function trashScreen() {
  const item = ({ name, kind, id, title }) => {
    const when = new Date(Number.parseInt(name, 10)).toLocaleString(language, {
      dateStyle: "medium",
      timeStyle: "short",
    });
    const text = h(
      "p",
      h("span.card-title", title || id),
      h("small", `${t(`kind_${kind}`)} · ${id} · ${when}`),
    );
    return h(
      "li",
      text,
      button(t("restore"), () => bringBack(name, kind, id)),
    );
  };
  const items = (await call("list_deleted")).map(item);
  const list = items.length
    ? h("section.sheet", h("ul.lines", items))
    : h("p.empty", t("trash_empty"));
  return h("div.page", heading(t("menu_trash"), t("trash_lede")), list);
}
