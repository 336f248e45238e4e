// Import: files are dropped, tables are mapped, and the importer's report is shown.

import { call, upload } from "../api.js";
import { heading, select } from "../controls.js";
import { button, fill, h } from "../dom.js";
import { acceptDrops, dropZone, fileButton } from "../dropping.js";
import { ask, problemList, reportError } from "../notices.js";
import { addressOf, go } from "../session.js";
import { t } from "../words.js";
import { follow } from "../work.js";
import { mapper } from "./mapper.js";

const SENT_AT_ONCE = 4;
const LITTER = /(^|\/)(thumbs\.db|desktop\.ini|~\$[^/]*)$/i;

function report({ name, counts, private: hidden }) {
  const shown = Object.entries(counts).filter(([key, n]) => n || key === "added");
  const figure = ([key, n]) => h("li", h("strong", n.toLocaleString()), t(`imported_${key}`));
  return h(
    "section.sheet",
    h("h2", name),
    h("ul.figures", shown.map(figure)),
    hidden.length > 0 && h("p", t("imported_private", { names: hidden.join(", ") })),
  );
}

export function importScreen() {
  const screen = h("div");
  const status = h("p.guide", { role: "status" }, t("guide_drop"));
  const say = (text) => fill(status, text);
  let name = null;
  let drop = null;

  async function send(files) {
    const waiting = files.filter(([path]) => !LITTER.test(path));
    const n = waiting.length;
    const sender = async () => {
      while (waiting.length) {
        const [path, file] = waiting.shift();
        say(t("sending", { done: n - waiting.length, n }));
        await upload(file, { drop: name, name: path }).catch(reportError);
      }
    };
    await Promise.all(Array.from({ length: SENT_AT_ONCE }, sender));
  }

  async function take(files) {
    name ??= await call("start_import");
    await send(files);
    say(t("guide_reading"));
    try {
      drop = await call("open_import", { name });
    } catch (error) {
      say(t("guide_drop"));
      return reportError(error);
    }
    if (drop.problems.length) await ask(t("files_left_out"), problemList(drop.problems), ["close"]);
    if (drop.tables.length || drop.others.length || drop.pictures) arrange(0);
    else say(t("guide_drop"));
  }

  function arrange(table) {
    const names = drop.tables.map((each, n) => [String(n), each.name]);
    const title = names.length > 1 ? t("menu_import") : (names[0]?.[1] ?? t("menu_import"));
    const extras = [
      ...drop.others,
      drop.pictures > 0 && t("count_pictures", { n: drop.pictures }),
    ].filter(Boolean);
    const pane = h(
      "div.page",
      h(
        "ul.dropped",
        extras.map((each) => h("li", each)),
      ),
    );
    say(t(drop.others.length ? "guide_ready" : "guide_photographs"));
    fill(
      screen,
      h(
        "div.bar",
        h("h1", title),
        names.length > 1 &&
          select(names, String(table), (n) => arrange(Number(n)), { "aria-label": t("table") }),
        h("span.status", names.length > 0 && extras.join(" · ")),
        h(
          "span.actions",
          button(t("start_again"), () => go("import"), { look: "quiet" }),
          fileButton(t("add_pictures"), take, { symbol: "picture" }),
          button(t("convert"), convert, { look: "primary" }),
        ),
      ),
      status,
      names.length ? mapper(name, drop, table, say) : pane,
    );
  }

  async function convert() {
    const place = h("div");
    await call("convert", { name });
    const held = drop;
    drop = null;
    fill(screen, h("div.page", heading(t("menu_import")), place));
    const work = await follow("import", place);
    if (!work) return;
    if (!work.result) {
      drop = held;
      arrange(0);
      return ask(t("not_imported"), problemList(work.problems), ["close"]);
    }
    name = null;
    const next = h("a.button.primary", { href: addressOf("objects") }, t("see_objects"));
    const again = button(t("import_another"), () => go("import"));
    fill(
      screen,
      h(
        "div.page",
        heading(t("imported"), t("imported_next"), again, next),
        work.result.map(report),
        problemList(work.problems),
      ),
    );
    next.focus();
  }

  const zone = dropZone(
    "table",
    t("drop_table"),
    fileButton(t("choose_files"), take, { look: "primary" }),
    h("small.hint", t("drop_kinds")),
  );
  zone.classList.add("large");
  fill(screen, h("div.page", heading(t("menu_import"), t("import_lede")), zone, status));
  screen.isUnsaved = () => drop !== null;
  return acceptDrops(screen, take);
}
