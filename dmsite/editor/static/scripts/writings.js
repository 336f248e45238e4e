// The list of stories and pages, each with its versions for different readers.

import { call } from "./api.js";
import { heading, privateTag } from "./controls.js";
import { h, icon } from "./dom.js";
import { addressOf, allReaders, sameReaders } from "./session.js";
import { language, readersName, t } from "./words.js";

/** A link for each version of a story or page, and one to begin each that is lacking. */
export function versionLinks(versions, current) {
  const { kind, name } = versions[0];
  const link = (readers) => {
    const version = versions.find((each) => sameReaders(each, readers));
    const here = { "aria-current": current && sameReaders(readers, current) ? "page" : null };
    const label = readersName(readers);
    if (version) return h("a.version", { href: addressOf(kind, version.file), ...here }, label);
    const href = addressOf(kind, "", name, readers.lang, readers.priority);
    return h(
      "a.version.lacking",
      { href, "aria-label": t("write_for", { name: label }), ...here },
      icon("add"),
      label,
    );
  };
  return h("div.versions", allReaders(versions).map(link));
}

export async function writingsScreen() {
  const all = await call("list_writings");
  const item = (versions) => {
    const general = versions.filter((each) => !each.priority);
    const first = general.find((each) => each.lang === language) ?? general[0] ?? versions[0];
    const title = h("a.card-title", { href: addressOf(first.kind, first.file) }, first.title);
    return h(
      "li",
      h("p", title, !versions.some((each) => each.public) && privateTag()),
      versionLinks(versions),
    );
  };
  const section = (kind) => {
    const groups = [
      ...Map.groupBy(
        all.filter((each) => each.kind === kind),
        (each) => each.name,
      ).values(),
    ];
    const add = h("a.button", { href: addressOf(kind) }, icon("add"), t(`new_${kind}`));
    return h(
      "section.sheet",
      h("div.list-head", h("h2", t(`all_${kind}`)), add),
      groups.length ? h("ul.lines", groups.map(item)) : h("p.hint", t(`empty_${kind}`)),
    );
  };
  return h(
    "div.page",
    heading(t("menu_writings"), t("writings_lede")),
    section("story"),
    section("page"),
  );
}
