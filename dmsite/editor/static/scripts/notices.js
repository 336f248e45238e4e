// Dialogs, passing notices, and lists of what is wrong.

import { call, Refusal } from "./api.js";
import { button, h, iconButton, uniqueId } from "./dom.js";
import { addressOf, go } from "./session.js";
import { t } from "./words.js";

const NOTICE_MILLISECONDS = 6000;

/** `content(close)` makes the inside. Resolves with what `close` is given; on Escape, nothing. */
export function dialog(title, content, look = "plain") {
  return new Promise((resolve) => {
    const id = uniqueId();
    const close = (answer) => {
      box.close();
      box.remove();
      resolve(answer);
    };
    const box = h(
      `dialog.${look}`,
      { "aria-labelledby": id, oncancel: () => close() },
      h("h2", { id }, title),
      content(close),
    );
    document.body.append(box);
    box.showModal();
  });
}

/** The choices are words. The first is the safe one, and the answer is the one chosen. */
export const ask = (title, text, choices) =>
  dialog(title, (close) => [
    typeof text === "string" ? h("p", text) : text,
    h(
      "div.actions",
      choices.map((word, n) => button(t(word), () => close(word), { look: n ? "" : "primary" })),
    ),
  ]);

/** One with an action stays until it is closed. */
export function notify(text, action) {
  const close = () => notice.remove();
  const notice = h("div.toast", h("span", text), action, iconButton("close", t("close"), close));
  document.querySelector(".toasts").replaceChildren(notice);
  if (action) action.addEventListener("click", close);
  else setTimeout(close, NOTICE_MILLISECONDS);
}

export async function bringBack(name, ...screen) {
  await call("restore", { name });
  notify(t("restored"));
  go(...screen);
}

export function notifyDeleted(title, name, ...screen) {
  notify(
    t("deleted", { title }),
    button(t("undo"), () => bringBack(name, ...screen)),
  );
}

export function problemList(problems) {
  const item = ({ severity, file, line, message, retold, screen }) =>
    h(
      `li.${severity}`,
      h("strong.tag", t(`severity_${severity}`)),
      retold.length
        ? h("span", retold.map(({ word, values }) => t(word, values)).join(" "))
        : h("span", { lang: "en" }, message[0].toUpperCase() + message.slice(1)),
      screen
        ? h("a", { href: addressOf(...screen) }, t("mend"))
        : h("small", line ? `${file}:${line}` : file),
    );
  return problems.length > 0 && h("ul.problems", problems.map(item));
}

export const errorReport = ({ faults, problems }) =>
  h(
    "div.report",
    faults.map((fault) => h("p", t(fault.word, fault.values))),
    problemList(problems),
  );

export function reportError(error) {
  if (!(error instanceof Refusal)) throw error;
  return ask(t("not_done"), errorReport(error), ["close"]);
}
