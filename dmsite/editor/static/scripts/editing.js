// What every form shares: the bar with Save, faults at their fields, and conflicts.

import { Refusal } from "./api.js";
import { labelled } from "./controls.js";
import { button, h, icon, iconButton, uniqueId } from "./dom.js";
import { chooser } from "./lists.js";
import { ask, notify, reportError } from "./notices.js";
import { addressOf } from "./session.js";
import { t } from "./words.js";

/** A labelled chooser that can be emptied again. */
export function optionalChoice(label, kind, id, onchange, place) {
  const control = chooser(kind, id, onchange, label);
  const field = labelled(label, control, { place });
  field.append(
    h("div.value-line", control, iconButton("close", t("clear", { name: label }), control.clear)),
  );
  return field;
}

function clearFaults(root) {
  for (const fault of root.querySelectorAll(".fault")) fault.remove();
  for (const control of root.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-errormessage");
  }
}

/** Returns those that belong to no field. */
function showFaults(root, faults) {
  const homeless = faults.filter(({ word, place, values }) => {
    const home = place && root.querySelector(`[data-place="${CSS.escape(place)}"]`);
    if (!home) return true;
    const message = h("p.fault", { id: uniqueId(), role: "alert" }, t(word, values));
    const control = home.querySelector("input, textarea, select, .chooser");
    home.append(message);
    control?.setAttribute("aria-invalid", "true");
    control?.setAttribute("aria-errormessage", message.id);
    for (let above = home; above !== root; above = above.parentElement) {
      if (above.matches("details")) above.open = true;
      above.hidden = false;
    }
    return false;
  });
  root.querySelector("[aria-invalid]")?.focus();
  return homeless;
}

/**
 * A screen with a form. `form` has: `back`, the list that it belongs to; `title()`; `state()`,
 * a text that changes with the work; `save()`; `actions()`; and `body`. It may have a `preview`,
 * and `settle(current)`, which deals with a conflict.
 */
export function editingScreen(form) {
  const title = h("h1");
  const status = h("span.status", { role: "status" });
  const actions = h("span.actions");
  const saver = button(t("save"), save, { look: "primary" });
  let saved = form.state();
  let isSaving = false;

  function changed() {
    title.textContent = form.title();
    status.textContent = screen.isUnsaved() ? t("unsaved") : "";
    form.preview?.refresh();
  }

  /** What the form holds is now what is on disk. */
  function settled() {
    saved = form.state();
    actions.replaceChildren(...(form.actions?.() ?? []));
    changed();
  }

  async function save() {
    if (isSaving) return;
    isSaving = true;
    const focused = document.activeElement;
    clearFaults(screen);
    form.body.inert = true; // What was typed meanwhile would be lost when the form is redrawn.
    const error = await form.save().then(
      () => null,
      (reason) => reason,
    );
    form.body.inert = isSaving = false;
    (focused.isConnected ? focused : saver).focus({ preventScroll: true });
    if (!error) {
      settled();
      notify(t("saved"));
    } else if (!(error instanceof Refusal)) {
      throw error;
    } else if (error.status === 409 && form.settle) {
      await form.settle(error.current);
      changed();
    } else {
      error.faults = showFaults(screen, error.faults);
      status.textContent = t("not_saved");
      if (error.faults.length || error.problems.length) await reportError(error);
    }
  }

  async function mayDelete() {
    if (!screen.isUnsaved()) return true;
    return (await ask(t("unsaved_title"), t("unsaved_delete"), ["cancel", "delete"])) === "delete";
  }

  function onkeydown(event) {
    if (!screen.isConnected) return removeEventListener("keydown", onkeydown);
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!document.querySelector("dialog")) save();
  }

  const back =
    form.back && h("a.back", { href: addressOf(form.back) }, icon("back"), t(`menu_${form.back}`));
  const screen = h(
    "div.editing",
    { oninput: changed, onchange: changed },
    h("div.bar", back, title, status, h("span.actions", form.preview?.toggle, actions, saver)),
    h("div.panes", form.body, form.preview?.element),
  );
  Object.assign(screen, { isUnsaved: () => form.state() !== saved, changed, settled, mayDelete });
  addEventListener("keydown", onkeydown);
  settled();
  return screen;
}

/** For a form that is one piece of text: whether to take the disk's version, or keep one's own. */
export async function askWhose(current, shown) {
  const text = current
    ? [h("p", t("conflict_whose")), h("pre", { tabindex: 0 }, shown)]
    : t("conflict_gone");
  return ask(t("conflict_title"), text, [
    "cancel",
    ...(current ? ["take_theirs"] : []),
    "keep_mine",
  ]);
}
