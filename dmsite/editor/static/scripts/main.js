// The frame around every screen, and the addresses that lead to them.

import { call, Refusal } from "./api.js";
import { button, fill, h } from "./dom.js";
import { importScreen } from "./import/screen.js";
import { listScreen } from "./lists.js";
import { ask, errorReport, reportError } from "./notices.js";
import { publishScreen } from "./publish.js";
import { copyScreen, recordScreen } from "./record/screen.js";
import { referenceScreen } from "./reference.js";
import { addressOf, session, setSite } from "./session.js";
import { siteScreen } from "./site.js";
import { trashScreen } from "./trash.js";
import { chooseLanguage, LANGUAGES, language, t } from "./words.js";
import { writingScreen } from "./writing.js";
import { writingsScreen } from "./writings.js";

// Each screen's section of the menu, and the function that draws it from the rest of its address.
const SCREENS = {
  import: ["import", importScreen],
  objects: ["objects", (gap) => listScreen("object", gap)],
  object: ["objects", (id) => recordScreen("object", id)],
  collections: ["collections", () => listScreen("collection")],
  collection: ["collections", (id) => recordScreen("collection", id)],
  "object-copy": ["objects", (id) => copyScreen("object", id)],
  "collection-copy": ["collections", (id) => copyScreen("collection", id)],
  writings: ["writings", writingsScreen],
  story: ["writings", (...rest) => writingScreen("story", ...rest)],
  page: ["writings", (...rest) => writingScreen("page", ...rest)],
  references: ["references", () => listScreen("reference")],
  reference: ["references", referenceScreen],
  site: ["site", siteScreen],
  publish: ["publish", publishScreen],
  trash: ["trash", trashScreen],
};
const MENU = [...new Set(Object.values(SCREENS).map(([section]) => section))];
const main = document.querySelector("main");
let section = "";
let visits = 0;

function drawMasthead() {
  const link = (key) =>
    h(
      "a",
      { href: addressOf(key), "aria-current": key === section ? "page" : null },
      t(`menu_${key}`),
    );
  const other = Object.keys(LANGUAGES).find((tag) => tag !== language);
  fill(
    document.querySelector(".masthead"),
    button(t("skip"), () => main.focus(), { look: "skip" }),
    h("p.brand", session.site?.editions[0].title ?? "dmsite"),
    h("nav", { "aria-label": t("menu") }, MENU.map(link)),
    button(LANGUAGES[other], () => switchTo(other), { look: "quiet", lang: other }),
  );
}

async function mayLeave() {
  if (!session.isUnsaved()) return true;
  return (await ask(t("unsaved_title"), t("unsaved_text"), ["stay", "leave"])) === "leave";
}

async function switchTo(tag) {
  if (!(await mayLeave())) return;
  localStorage.language = tag;
  chooseLanguage();
  await show();
}

async function show() {
  const visit = ++visits;
  const [name, ...rest] = location.hash.slice(2).split("/");
  const [within, draw] = Object.hasOwn(SCREENS, name) ? SCREENS[name] : SCREENS.objects;
  Object.assign(session, { address: location.hash, isUnsaved: () => false });
  for (const box of document.querySelectorAll("dialog")) box.remove();
  section = within;
  fill(main, h("p.waiting", { role: "status" }, t("loading")));
  let screen;
  try {
    const site = await call("describe_site");
    chooseLanguage(site.language);
    setSite(site);
    screen = await draw(...rest.map(decodeURIComponent));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    drawMasthead();
    screen = h("div.page", h("h1", t("cannot_show")), errorReport(error));
  }
  if (visit !== visits) return;
  fill(main, screen);
  session.isUnsaved = screen.isUnsaved ?? (() => false);
  document.title = `${main.querySelector("h1").textContent} – dmsite`;
  scrollTo(0, 0);
  if (visit > 1) main.focus({ preventScroll: true });
}

addEventListener("hashchange", async () => {
  const wanted = location.hash;
  if (session.isUnsaved()) {
    history.pushState(null, "", session.address || "#/");
    if (!(await mayLeave())) return;
    history.replaceState(null, "", wanted || "#/");
  }
  await show();
});
addEventListener("beforeunload", (event) => session.isUnsaved() && event.preventDefault());
addEventListener("sitechange", drawMasthead);
addEventListener("unhandledrejection", (event) => {
  if (!(event.reason instanceof Refusal)) return;
  event.preventDefault();
  reportError(event.reason);
});
// A file that misses its target would otherwise take the editor's place.
for (const kind of ["dragover", "drop"]) {
  addEventListener(kind, (event) => {
    if (event.dataTransfer.types.includes("Files")) event.preventDefault();
  });
}

chooseLanguage();
await show();
