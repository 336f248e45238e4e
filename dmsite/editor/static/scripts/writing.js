// The screen on which a story or a page is written.

import { call } from "./api.js";
import { checkbox, labelled, lineInput, select, textInput } from "./controls.js";
import { button, fill, h } from "./dom.js";
import { askWhose, editingScreen, optionalChoice } from "./editing.js";
import { notifyDeleted } from "./notices.js";
import { previewPane } from "./preview.js";
import { editionFor, go, rename, session } from "./session.js";
import { toolbar } from "./toolbar.js";
import { t } from "./words.js";
import { versionLinks } from "./writings.js";

/** What a file's name says of its readers, such as ".ja.kids". */
function suffixFor(readers) {
  if (readers.priority > 1) return `.${editionFor(readers)?.name ?? ""}`;
  const lang = readers.lang === session.site.language ? "" : `.${readers.lang}`;
  return lang + (readers.priority ? ".kids" : "");
}

function fields(paper, readers, isNamed) {
  const { settings } = paper;
  const set = (key) => (value) => Object.assign(settings, { [key]: value });
  const lang = { lang: readers.lang };
  const text = textInput(paper.body, (body) => Object.assign(paper, { body }), {
    rows: 16,
    ...lang,
  });
  const menus = ["main", "footer", "none"].map((key) => [key, t(`menu_in_${key}`)]);
  const body = labelled(t("writing_text"), text, { place: "body", hint: t("writing_tips") });
  text.classList.add("manuscript");
  text.before(toolbar(text));
  const name = lineInput(paper.name, (typed) => Object.assign(paper, { name: typed }));
  const heading = /^#\s+(.*)/.exec(paper.body)?.[1];
  return h(
    "section.sheet.stack",
    labelled(
      t("writing_title"),
      lineInput(settings.title, set("title"), { placeholder: heading, ...lang }),
      { place: isNamed ? "name" : null },
    ),
    !isNamed && labelled(t("writing_name"), name, { place: "name", hint: t("writing_name_hint") }),
    labelled(t("writing_summary"), textInput(settings.summary, set("summary"), lang)),
    body,
    h(
      "div.beside",
      optionalChoice(t("writing_cover"), "object", settings.cover, set("cover")),
      labelled(t("writing_order"), lineInput(settings.order, set("order"), { type: "number" })),
      paper.kind === "page" &&
        labelled(t("writing_menu"), select(menus, settings.menu ?? "main", set("menu"))),
    ),
    checkbox(t("publish_record"), settings.public !== "false", (on) =>
      set("public")(on ? "" : "false"),
    ),
  );
}

/** With no `file` it is new: another version of `name`, if that is given. */
export async function writingScreen(
  kind,
  file,
  name = "",
  lang = session.site.language,
  priority = 0,
) {
  let all = await call("list_writings");
  const readers = all.find((each) => each.kind === kind && each.file === file) ?? {
    lang,
    priority: Number(priority),
  };
  const body = h("div.pane");
  let paper;

  function load(opened) {
    paper = opened;
    const versions = all.filter((each) => each.kind === kind && each.name === paper.name);
    fill(
      body,
      versions.length > 0 && versionLinks(versions, readers),
      fields(paper, readers, !!(paper.file || name)),
    );
  }

  /** A new version starts from the general one, with its objects in place. */
  async function begun() {
    const alike = all.filter((each) => each.kind === kind && each.name === name && !each.priority);
    const model = alike.find((each) => each.lang === lang) ?? alike[0];
    const { settings = {}, body = "" } = model
      ? await call("open_writing", { kind, file: model.file })
      : {};
    return { kind, file: "", name, readers: suffixFor(readers), settings, body, revision: "" };
  }

  async function save() {
    const saved = await call("save_writing", { paper });
    all = await call("list_writings");
    load(saved);
    rename(kind, paper.file);
  }

  async function settle(theirs) {
    const answer = await askWhose(
      theirs,
      theirs && [...Object.values(theirs.settings), theirs.body].join("\n"),
    );
    if (answer === "take_theirs") {
      load(theirs);
      screen.settled();
    } else if (answer === "keep_mine") {
      Object.assign(
        paper,
        theirs ? { revision: theirs.revision } : { file: "", readers: suffixFor(readers) },
      );
    }
  }

  async function remove() {
    if (!(await screen.mayDelete())) return;
    const kept = await call("delete_writing", { kind, file: paper.file, revision: paper.revision });
    notifyDeleted(title(), kept, kind, paper.file);
    go("writings");
  }

  const title = () => paper.settings.title || readers.title || t(`new_${kind}`);
  const state = () =>
    JSON.stringify([paper.name, Object.entries(paper.settings).filter(([, v]) => v), paper.body]);
  const actions = () => (paper.file ? [button(t("delete"), remove, { look: "quiet" })] : []);

  load(file ? await call("open_writing", { kind, file }) : await begun());
  const address = (edition) => call("preview_writing", { paper, edition });
  const preview = previewPane({ address, state, edition: editionFor(readers)?.name });
  const screen = editingScreen({
    back: "writings",
    body,
    title,
    state,
    save,
    settle,
    actions,
    preview,
  });
  screen.classList.add("halves");
  return screen;
}
