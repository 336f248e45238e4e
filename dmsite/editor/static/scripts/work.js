// Follows a long task on the server, with a bar.

import { call } from "./api.js";
import { fill, h } from "./dom.js";
import { hasWord, t } from "./words.js";

const LOOK_MILLISECONDS = 250;

/** Resolves with the task's end, or with nothing if it never ran or the screen was left. */
export async function follow(task, place) {
  const bar = h("progress", { "aria-label": t(`working_${task}`) });
  const text = h("p", { role: "status" }, t(`working_${task}`));
  fill(place, h("div.working", text, bar));
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_MILLISECONDS));
    const work = await call("follow_work", { task });
    if (!work?.running) return work;
    if (!place.isConnected) return null;
    const [doing, done, total] = work.step;
    const word = `doing_${doing.toLowerCase().replaceAll(" ", "_")}`;
    const said = t(hasWord(word) ? word : `working_${task}`);
    if (text.textContent !== said) text.textContent = said;
    if (total) bar.value = done / total;
    else bar.removeAttribute("value");
  }
}
