// The screen on which an object or a collection is edited.

import { call } from "../api.js";
import { button, fill, h } from "../dom.js";
import { editingScreen } from "../editing.js";
import { ask, notifyDeleted } from "../notices.js";
import { previewPane } from "../preview.js";
import { addressOf, go, rename, session } from "../session.js";
import { language, t } from "../words.js";
import { readersIn, recordForm } from "./form.js";
import {
  combined,
  copied,
  duplicated,
  everyNode,
  filled,
  named,
  qualifiersOf,
  signature,
  without,
} from "./model.js";
import { labelOf, strayPart } from "./rows.js";

const RUBY = /\{([^{}|]+)\|[^{}|]+\}/g;
const NEW = {
  id: "",
  public: true,
  parent: "",
  nodes: [],
  opened: "",
  revision: "",
  hidden: false,
};

export async function recordScreen(kind, id) {
  return screenOf(id ? await call("open_record", { kind, id }) : { ...NEW, kind });
}

export async function copyScreen(kind, id) {
  const { nodes, parent, ...original } = await call("open_record", { kind, id });
  const isPublic = original.public && !original.hidden;
  return screenOf({ ...NEW, kind, parent, public: isPublic, nodes: duplicated(nodes) });
}

/** What someone else did to the record since it was opened. */
function differences(base, theirs, parts) {
  const line = (tag) => (node) => {
    const part = parts.find((each) => each.tag === node.tag) ?? strayPart(node);
    const texts = everyNode([node]).map((n) => n.text || Object.values(n.attributes).join(" "));
    return h("li", h("strong", labelOf(part, qualifiersOf(node))), h(tag, texts.join(" ")));
  };
  const [gone, come] = [without(base.nodes, theirs.nodes), without(theirs.nodes, base.nodes)];
  const privacy =
    base.public !== theirs.public &&
    h("li", h("ins", t(theirs.public ? "publish_record" : "private")));
  return h(
    "ul.differences",
    { tabindex: 0 },
    gone.map(line("del")),
    come.map(line("ins")),
    privacy,
  );
}

async function screenOf(opened) {
  const { kind } = opened;
  const { parts, known } = await call("record_form", { kind });
  const body = h("div.pane");
  let base;
  let sheet;

  function load(stored, edited = stored) {
    const unfolded = [...body.querySelectorAll("details")].map((each) => each.open);
    base = stored;
    sheet = { ...edited, nodes: named(structuredClone(edited.nodes)) };
    fill(body, recordForm(sheet, parts, known));
    for (const [n, each] of body.querySelectorAll("details").entries()) each.open = !!unfolded[n];
  }

  const outgoing = () => ({ ...sheet, nodes: filled(sheet.nodes) });
  const state = () =>
    JSON.stringify([sheet.id, sheet.public, sheet.parent, filled(sheet.nodes).map(signature)]);

  function title() {
    const titles = sheet.nodes.filter((node) => node.tag === "Title" && node.text.trim());
    const general = titles.filter((node) => !node.priority && !node.attributes.name);
    const [own, usual] = [language, session.site.language].map((tag) =>
      general.find((n) => n.lang === tag),
    );
    return (own ?? usual ?? titles[0])?.text.replace(RUBY, "$1") ?? t(`new_${kind}`);
  }

  async function save() {
    load(await call("save_record", { sheet: outgoing() }));
    rename(kind, sheet.id);
  }

  async function settle(theirs) {
    const mine = outgoing();
    const text = theirs
      ? [h("p", t("conflict_text")), differences(base, theirs, parts)]
      : t("conflict_gone");
    const answer = await ask(
      t("conflict_title"),
      text,
      theirs ? ["combine", "take_theirs", "cancel"] : ["keep_mine", "cancel"],
    );
    if (answer === "keep_mine") {
      load({ ...NEW, kind }, { ...mine, opened: "", revision: "", nodes: copied(mine.nodes) });
    } else if (answer === "take_theirs") {
      load(theirs);
      screen.settled();
    } else if (answer === "combine") {
      const changed = ["id", "public", "parent"].filter((key) => mine[key] !== base[key]);
      const nodes = combined(base.nodes, mine.nodes, theirs.nodes);
      load(theirs, {
        ...theirs,
        ...Object.fromEntries(changed.map((key) => [key, mine[key]])),
        nodes,
      });
    }
  }

  async function remove() {
    const { opened: id, revision } = sheet;
    if (!(await screen.mayDelete())) return;
    notifyDeleted(title(), await call("delete_record", { kind, id, revision, language }), kind, id);
    go(`${kind}s`);
  }

  const actions = () => [
    h("a.button.quiet", { href: addressOf(`${kind}-copy`, sheet.opened) }, t("duplicate")),
    button(t("delete"), remove, { look: "quiet" }),
  ];

  load(opened);
  const preview = previewPane({
    address: (edition) => call("preview_record", { sheet: outgoing(), edition }),
    isOpen: readersIn(sheet, parts).length <= 3,
    state,
  });
  const form = { back: `${kind}s`, body, title, state, save, settle, preview };
  const screen = editingScreen({ ...form, actions: () => (sheet.opened ? actions() : []) });
  return screen;
}
