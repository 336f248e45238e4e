// What is still missing, the build, and the ways to see and take away its result.

import { call, guarded } from "./api.js";
import { heading } from "./controls.js";
import { button, fill, h, icon } from "./dom.js";
import { problemList } from "./notices.js";
import { addressOf, editionName, session } from "./session.js";
import { language, t } from "./words.js";
import { follow } from "./work.js";

const LACKS = {
  "children's text": "children",
  text: "text",
  "alt text": "alt",
  picture: "picture",
};
const nameOf = (name) =>
  editionName(session.site.editions.find((e) => e.name === name) ?? session.site.editions[0]);

function toDoItem({ edition, lacking, count }, number) {
  const lack = LACKS[lacking] ?? "text";
  const link = h(
    "a",
    { href: addressOf("objects", number) },
    t(`lacks_${lack}`, { n: count, name: nameOf(edition) }),
  );
  return h(
    "li",
    h("strong", count.toLocaleString(language)),
    h("p", link, h("small", t(`lacks_${lack}_why`))),
  );
}

async function showToDo(place) {
  await call("start_work", { task: "check" });
  const work = await follow("check", place);
  if (!work) return;
  const gaps = work.result ?? [];
  const isDone = !gaps.length && !work.problems.length;
  fill(
    place,
    gaps.length > 0 && h("ul.to-do", gaps.map(toDoItem)),
    problemList(work.problems),
    isDone && h("p.all-done", icon("done"), t("nothing_to_do")),
  );
}

async function editionLinks(summaries = []) {
  const built = await call("built_editions");
  const item = (edition) => {
    const objects = summaries.find((each) => each.name === edition.name)?.objects;
    const href = built[edition.name];
    const note = href
      ? objects !== undefined && t("count_object", { n: objects })
      : t("edition_left_out");
    const link =
      href &&
      h(
        "a.button",
        {
          href,
          target: "_blank",
          rel: "noopener noreferrer",
          "aria-label": t("open_named", { name: editionName(edition) }),
        },
        t("open"),
        icon("open"),
      );
    return h(
      "li",
      h("p", h("span.card-title", editionName(edition)), note && h("small", note)),
      link,
    );
  };
  const zip = h(
    "a.button",
    { href: guarded("/site.zip"), download: "site.zip" },
    icon("download"),
    t("download_zip"),
  );
  return (
    "main" in built && [
      h("ul.lines", session.site.editions.map(item)),
      h("div.take-away", zip, h("p.hint", t("zip_hint"))),
    ]
  );
}

export async function publishScreen() {
  const [toDo, outcome] = [h("div"), h("div")];

  async function showBuild() {
    builder.setAttribute("aria-disabled", "true");
    const work = await follow("build", outcome).finally(() =>
      builder.removeAttribute("aria-disabled"),
    );
    if (!work) return;
    const { result } = work;
    const errors = work.problems.filter((problem) => problem.severity === "error");
    const size =
      result && (result.size / 1e6).toLocaleString(language, { maximumFractionDigits: 1 });
    fill(
      outcome,
      result
        ? h("p.all-done", { role: "status" }, icon("done"), t("built", { n: result.files, size }))
        : h("p.fault", { role: "alert" }, t("not_built")),
      result?.rebuild_on && h("p", t("rebuild_on", { day: result.rebuild_on })),
      problemList(errors),
      await editionLinks(result?.editions),
    );
  }

  async function build() {
    await call("start_work", { task: "build" });
    await showBuild();
  }

  const builder = button(t("build"), build, { look: "primary" });
  const isBuilding = (await call("follow_work", { task: "build" }))?.running;
  const earlier = await editionLinks();
  fill(outcome, h("p.hint", t(earlier ? "built_before" : "not_built_yet")), earlier);
  if (isBuilding) showBuild();
  showToDo(toDo);
  return h(
    "div.page",
    heading(t("menu_publish"), t("publish_lede")),
    h(
      "div.pair",
      h("section.sheet", h("div.list-head", h("h2", t("your_site")), builder), outcome),
      h("section.sheet", h("div.list-head", h("h2", t("to_do"))), toDo),
    ),
  );
}
