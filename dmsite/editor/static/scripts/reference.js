// The screen on which an entry of the bibliography is edited.

import { call } from "./api.js";
import { checkbox, labelled, lineInput, privateTag, select, textInput } from "./controls.js";
import { button, fill, h } from "./dom.js";
import { askWhose, editingScreen } from "./editing.js";
import { notifyDeleted } from "./notices.js";
import { go, rename } from "./session.js";
import { hasWord, said, t } from "./words.js";

const USUAL = ["title", "author", "year"];
const OTHERS = [
  ...["editor", "translator", "journal", "booktitle", "publisher", "address", "volume", "number"],
  ...[
    "pages",
    "edition",
    "series",
    "url",
    "doi",
    "isbn",
    "yomi",
    "place",
    "keywords",
    "abstract",
    "note",
  ],
];
const NEW = { key: "", type: "book", private: [], public: true, opened: "", revision: "" };

export async function referenceScreen(key) {
  const types = await call("reference_types");
  const body = h("div.pane.narrow");
  let slip = key ? await call("open_reference", { key }) : { ...NEW, values: {} };

  function field(name) {
    const input = textInput(slip.values[name], (text) =>
      Object.assign(slip.values, { [name]: text }),
    );
    const label = [
      hasWord(`entry_${name}`) ? t(`entry_${name}`) : name,
      slip.private.includes(name) && privateTag(),
    ];
    return labelled(label, input, { place: name, hint: name === "author" && t("names_hint") });
  }

  function draw() {
    const set = (name) => (value) => Object.assign(slip, { [name]: value });
    const needs = types.find((each) => each.type === slip.type)?.needs.flat() ?? [];
    const shown = new Set([...USUAL, ...needs, ...Object.keys(slip.values)]);
    const retype = (type) => {
      slip.type = type;
      draw().querySelector("select").focus();
      screen.changed();
    };
    return fill(
      body,
      h(
        "section.sheet.stack",
        labelled(
          t("entry_type"),
          select(
            types.map((each) => [each.type, said(each.label)]),
            slip.type,
            retype,
          ),
        ),
        [...shown].map(field),
        labelled(t("entry_key"), lineInput(slip.key, set("key")), {
          place: "key",
          hint: t("entry_key_hint"),
        }),
        checkbox(t("publish_record"), slip.public, set("public")),
      ),
      h(
        "details.sheet.fold",
        h("summary", t("more_fields")),
        h("div.stack", OTHERS.filter((name) => !shown.has(name)).map(field)),
      ),
    );
  }

  async function save() {
    slip = await call("save_reference", { slip });
    rename("reference", slip.key);
    draw();
  }

  async function settle(theirs) {
    const answer = await askWhose(theirs, theirs && Object.values(theirs.values).join("\n"));
    if (answer === "take_theirs") {
      slip = theirs;
      draw();
      screen.settled();
    } else if (answer === "keep_mine") {
      Object.assign(slip, { opened: theirs?.opened ?? "", revision: theirs?.revision ?? "" });
    }
  }

  async function remove() {
    if (!(await screen.mayDelete())) return;
    const kept = await call("delete_reference", { key: slip.opened, revision: slip.revision });
    notifyDeleted(title(), kept, "reference", slip.opened);
    go("references");
  }

  const title = () => slip.values.title || t("new_reference");
  const state = () =>
    JSON.stringify([
      slip.key,
      slip.type,
      slip.public,
      Object.entries(slip.values).filter(([, v]) => v),
    ]);
  const actions = () => (slip.opened ? [button(t("delete"), remove, { look: "quiet" })] : []);
  const screen = editingScreen({
    back: "references",
    body: draw(),
    title,
    state,
    save,
    settle,
    actions,
  });
  return screen;
}
