// Searchable lists of objects, collections and references: as screens, and as pickers.

import { call } from "./api.js";
import { heading, privateTag, thumbnail } from "./controls.js";
import { button, debounced, fill, h, icon } from "./dom.js";
import { dialog, problemList } from "./notices.js";
import { addressOf } from "./session.js";
import { language, t } from "./words.js";

// Where each list was left, so that coming back from a record finds it again.
const places = new Map();

const cardContent = (card) => [
  card.kind !== "reference" && thumbnail(card.picture),
  h(
    "span.card-text",
    h("span.card-title", card.title || card.id),
    h("small", card.note ?? card.id),
  ),
  !card.public && privateTag(),
];

/** A search box with its results. `item(card, content)` makes each link or button. */
async function finder(kind, item, place, gap) {
  const count = h("p.count", { role: "status" });
  const results = h("div.results");
  let asked = 0;

  async function find() {
    const turn = ++asked;
    const found = await (kind === "reference"
      ? call("find_references", place)
      : call("find_records", { kind, language, gap, ...place }));
    if (turn !== asked) return;
    if (place.start && place.start >= found.total) return turnTo(0);
    const step = (word, start) =>
      button(t(word), () => turnTo(start), { disabled: start < 0 || start >= found.total });
    const range = { from: place.start + 1, to: place.start + found.cards.length, n: found.total };
    count.textContent = t(`count_${kind}`, { n: found.total });
    fill(
      results,
      problemList(found.problems),
      h(
        `ul.cards.of-${kind}`,
        found.cards.map((card) => h("li", item(card, cardContent(card)))),
      ),
      !found.total && place.query && h("p.empty", t("none_found")),
      found.total > found.size &&
        h(
          "div.pager",
          step("previous", place.start - found.size),
          t("range", range),
          step("next", place.start + found.size),
        ),
    );
    return found;
  }

  async function turnTo(start) {
    place.start = start;
    const found = await find();
    input.focus();
    return found;
  }

  const later = debounced(find, 120);
  const input = h("input", {
    type: "search",
    value: place.query,
    "aria-label": t(`search_${kind}`),
    placeholder: t(`search_${kind}`),
    oninput() {
      Object.assign(place, { query: input.value, start: 0 });
      later();
    },
  });
  const first = await find();
  const isEmpty = !first.total && !first.problems.length && !place.query && gap === undefined;
  return { isEmpty, element: h("div.finder", h("div.search", input, count), results) };
}

function invitation(kind) {
  const steps = ["import", "objects", "site", "publish"].map((key) =>
    h("li", h("a", { href: addressOf(key) }, t(`step_${key}`)), h("p", t(`step_${key}_text`))),
  );
  return kind === "object"
    ? h("section.welcome", h("h2", t("welcome")), h("ol", steps))
    : h("p.empty", t(`empty_${kind}`));
}

/** `gap` is the number of an item on the to-do list, which narrows the list to its objects. */
export async function listScreen(kind, gap) {
  const key = `${kind} ${gap}`;
  if (!places.has(key)) places.set(key, { query: "", start: 0 });
  const link = (card, content) => h("a.card", { href: addressOf(kind, card.id) }, content);
  const list = await finder(kind, link, places.get(key), gap && Number(gap));
  const add = h("a.button.primary", { href: addressOf(kind) }, icon("add"), t(`new_${kind}`));
  const all = gap && h("a.button", { href: addressOf("objects") }, t("all_objects"));
  const title = heading(t(`menu_${kind}s`), gap && t("only_to_do"), all, add);
  return h("div.page", title, list.isEmpty ? invitation(kind) : list.element);
}

/** Resolves with the cards chosen: one, or with `several` as many as were marked. */
export async function pick(kind, several = false) {
  const chosen = new Map();
  let finish;
  const confirm = button(t("place_chosen"), () => finish([...chosen.values()]), {
    look: "primary",
    disabled: true,
  });
  const item = (card, content) => {
    const onclick = ({ currentTarget }) => {
      if (!several) return finish([card]);
      if (!chosen.delete(card.id)) chosen.set(card.id, card);
      currentTarget.setAttribute("aria-pressed", chosen.has(card.id));
      confirm.disabled = !chosen.size;
    };
    const pressed = several ? chosen.has(card.id) : null;
    return h("button.card", { type: "button", onclick, "aria-pressed": pressed }, content);
  };
  const list = await finder(kind, item, { query: "", start: 0 });
  const content = (close) => {
    finish = close;
    const actions = h(
      "div.actions",
      several && confirm,
      button(t("cancel"), () => close()),
    );
    return [list.isEmpty ? h("p.empty", t(`empty_${kind}`)) : list.element, actions];
  };
  return (await dialog(t(`pick_${kind}`), content, "picker")) ?? [];
}

/** A button that shows the record which `id` names, and lets another be chosen. */
export function chooser(kind, id, onchange, label) {
  const control = h("button.chooser", { type: "button" });
  const show = (title) => {
    fill(control, h("span", title || t("choose")), icon("down"));
    control.classList.toggle("blank", !title);
    control.setAttribute("aria-label", `${label}: ${title || t("choose")}`);
  };
  const change = (card) => {
    show(card?.title || card?.id);
    onchange(card?.id ?? "");
    control.dispatchEvent(new Event("input", { bubbles: true }));
  };
  control.addEventListener("click", async () => {
    const [card] = await pick(kind);
    if (card) change(card);
  });
  control.clear = () => change();
  show(id);
  if (id && kind !== "reference") {
    call("name_records", { kind, ids: [id], language }).then(([card]) => card && show(card.title));
  }
  return control;
}
