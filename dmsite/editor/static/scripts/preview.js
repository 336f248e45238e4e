// The pane that shows a real page of the site as it would be.

import { Refusal } from "./api.js";
import { select } from "./controls.js";
import { button, debounced, fill, h } from "./dom.js";
import { errorReport } from "./notices.js";
import { editionName, session } from "./session.js";
import { t } from "./words.js";

// The page comes from another origin, so with these it still cannot reach the editor.
export const frame = (src, title) =>
  h("iframe", { src, title, sandbox: "allow-scripts allow-same-origin" });

/** `address(edition)` has a preview made. `state()` tells whether that is worth doing again. */
export function previewPane({ address, state, edition = "main", isOpen = true, tools }) {
  const stage = h("div.preview-stage");
  const editions = session.site.editions.map((each) => [each.name, editionName(each)]);
  const choice = select(editions, edition, () => update(), { "aria-label": t("edition") });
  const bar = h("div.preview-bar", h("h2", t("preview")), tools, editions.length > 1 && choice);
  const element = h("aside.preview", { hidden: !isOpen, "aria-label": t("preview") }, bar, stage);
  let shown = null;
  let isBusy = false;

  async function update() {
    const wanted = choice.value + state();
    if (element.hidden || !element.isConnected || isBusy || wanted === shown) return;
    isBusy = true;
    try {
      await swap(frame(await address(choice.value), t("preview")));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(stage, errorReport(error));
    } finally {
      [isBusy, shown] = [false, wanted];
    }
    await update();
  }

  // The old page stays until the new one is drawn, so that nothing flickers.
  function swap(fresh) {
    const old = [...stage.children];
    fresh.classList.add("loading");
    stage.append(fresh);
    return new Promise((resolve) => {
      const reveal = () => {
        for (const each of old) each.remove();
        fresh.classList.remove("loading");
        resolve();
      };
      fresh.addEventListener("load", reveal, { once: true });
      setTimeout(reveal, 4000); // A picture on the web may never come.
    });
  }

  function flip() {
    element.hidden = !element.hidden;
    toggle.setAttribute("aria-pressed", !element.hidden);
    update();
  }

  const toggle = button(t("preview"), flip, {
    symbol: "eye",
    look: "quiet",
    "aria-pressed": isOpen,
  });
  return { element, toggle, refresh: debounced(update, 350) };
}
