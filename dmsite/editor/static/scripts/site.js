// The site's look and words: a theme for each edition, chosen from previews, and its settings.

import { call, upload } from "./api.js";
import { checkbox, labelled, lineInput, select, textInput, thumbnail } from "./controls.js";
import { button, fill, h, iconButton } from "./dom.js";
import { fileButton } from "./dropping.js";
import { editingScreen, optionalChoice } from "./editing.js";
import { dialog, notify } from "./notices.js";
import { frame } from "./preview.js";
import { editionName, session, setSite } from "./session.js";
import { languageName, said, t } from "./words.js";

const PREVIEW_WIDTH = 1200;
const OFFERED_LANGUAGES = ["en", "ja", "zh", "ko", "fr", "de", "es", "it", "pt", "nl"];
const scaler = new ResizeObserver((entries) => {
  for (const { target, contentRect } of entries)
    target.style.setProperty("--scale", contentRect.width / PREVIEW_WIDTH);
});

async function askForEdition() {
  const wanted = { language: session.site.language, children: false };
  const set = (key) => (value) => Object.assign(wanted, { [key]: value });
  const languages = [...new Set([wanted.language, ...OFFERED_LANGUAGES])].map((tag) => [
    tag,
    languageName(tag),
  ]);
  return dialog(t("add_edition"), (close) => [
    h(
      "div.stack",
      labelled(t("option_language"), select(languages, wanted.language, set("language"))),
      checkbox(t("for_children"), false, set("children")),
    ),
    h(
      "div.actions",
      button(t("add_edition"), () => close(wanted), { look: "primary" }),
      button(t("cancel"), () => close()),
    ),
  ]);
}

export function siteScreen() {
  const changes = new Map();
  const [themes, settings] = [h("section.sheet"), h("section.sheet.stack")];
  let chosen = "main";

  /** A setting's value with any change not yet saved, and the function that changes it. */
  function setting(change, stored, isGuarded = true) {
    const key = JSON.stringify(change);
    const set = (value) => {
      if (value === stored) changes.delete(key);
      else changes.set(key, { ...change, value, was: isGuarded ? stored : null });
    };
    return [changes.get(key)?.value ?? stored, set];
  }

  function themeCard({ name, about }, edition) {
    const [current, set] = setting({ key: "theme", edition: edition.name }, edition.theme, false);
    const stage = h("span.theme-stage", { inert: true });
    const radio = h("input", {
      type: "radio",
      name: "theme",
      value: name,
      checked: name === current,
      onchange: () => set(name),
    });
    scaler.observe(stage);
    call("preview_theme", { theme: name, edition: edition.name }).then(
      (address) => fill(stage, frame(address, name)),
      () => fill(stage, h("small", t("no_preview"))),
    );
    return h("label.theme", stage, h("span.theme-name", radio, name), h("small", said(about)));
  }

  function drawThemes() {
    const { editions } = session.site;
    const edition = editions.find((each) => each.name === chosen);
    const tab = (each) =>
      button(
        editionName(each),
        () => {
          chosen = each.name;
          drawThemes().querySelector("[aria-pressed=true]").focus();
        },
        { look: "version", "aria-pressed": each === edition },
      );
    const add = async () => {
      const wanted = await askForEdition();
      if (!wanted) return;
      setSite(await call("add_edition", wanted));
      chosen = session.site.editions.at(-1).name;
      notify(t("saved"));
      draw();
    };
    const [objects, setObjects] = setting(
      { key: "objects", edition: chosen },
      edition.only_written ? "written" : "all",
      false,
    );
    return fill(
      themes,
      h("h2", { id: "themes" }, t("theme")),
      h(
        "div.versions",
        editions.map(tab),
        button(t("add_edition"), add, { look: "link", symbol: "add" }),
      ),
      h(
        "div.themes",
        { role: "radiogroup", "aria-labelledby": "themes" },
        session.site.themes.map((each) => themeCard(each, edition)),
      ),
      edition.priorities[0] > 0 &&
        checkbox(t("all_objects_in_edition"), objects === "all", (on) =>
          setObjects(on ? "all" : "written"),
        ),
    );
  }

  function logoField() {
    const field = h("div.logo", { role: "group", "aria-label": t("setting_logo") });
    const show = () => {
      const [logo, set] = setting({ key: "logo" }, session.site.plain.logo);
      const change = (name) => {
        set(name);
        show().querySelector("button").focus();
        screen.changed();
      };
      const take = async ([[, file]]) => change(await upload(file, { name: file.name }));
      return fill(
        field,
        logo && thumbnail(logo),
        fileButton(t("choose_logo"), take),
        logo && iconButton("close", t("clear", { name: t("setting_logo") }), () => change("")),
      );
    };
    return h("div.labelled", h("span", t("setting_logo")), show());
  }

  function draw() {
    const { worded, plain } = session.site;
    const wordedRow = ([key, texts]) => {
      const field = ([language, text], _, all) => {
        const label = t(`setting_${key}`) + (all.length > 1 ? ` (${languageName(language)})` : "");
        return labelled(label, textInput(...setting({ key, language }, text), { lang: language }));
      };
      return h("div.beside", Object.entries(texts).map(field));
    };
    const line = (key) =>
      labelled(t(`setting_${key}`), lineInput(...setting({ key }, plain[key])), {
        place: key,
        hint: t(`setting_${key}_hint`),
      });
    drawThemes();
    fill(
      settings,
      h("h2", t("about_museum")),
      Object.entries(worded).map(wordedRow),
      h(
        "div.beside",
        logoField(),
        optionalChoice(
          t("setting_featured"),
          "object",
          ...setting({ key: "featured" }, plain.featured),
        ),
      ),
      h("div.beside", line("accent"), line("base_url")),
    );
  }

  async function save() {
    setSite(await call("change_settings", { changes: [...changes.values()] }));
    changes.clear();
    draw();
  }

  draw();
  const state = () => JSON.stringify([...changes.values()]);
  const screen = editingScreen({
    body: h("div.pane", themes, settings),
    title: () => t("menu_site"),
    state,
    save,
  });
  return screen;
}
