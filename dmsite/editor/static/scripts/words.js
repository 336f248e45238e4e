// The interface's text, in the language that the curator chose, or the browser's, or the site's.

export const LANGUAGES = { en: "English", ja: "日本語" };
const words = await (await fetch("/static/words.json")).json();
const primary = (tag) => tag.split("-")[0].toLowerCase();

export let language = "en";

export function chooseLanguage(siteLanguage = "en") {
  const wanted = [localStorage.language ?? "", navigator.language, siteLanguage];
  language = wanted.map(primary).find((tag) => tag in LANGUAGES) ?? "en";
  document.documentElement.lang = language;
}

export const hasWord = (key) => key in words;

export function t(key, values = {}) {
  const text = (values.n === 1 && words[key][`${language}-one`]) || words[key][language];
  const shown = (value) => (typeof value === "number" ? value.toLocaleString(language) : value);
  return text.replace(/\{(\w+)\}/g, (whole, name) => shown(values[name]) ?? whole);
}

/** One of the texts that a schema or a theme has for each language. */
export function said(texts) {
  if (typeof texts === "string") return texts;
  return texts[language] || texts.en || Object.values(texts)[0] || "";
}

export function languageName(tag) {
  try {
    return new Intl.DisplayNames([language], { type: "language" }).of(tag);
  } catch {
    return tag;
  }
}

/** Whom a text is for, such as "Japanese · children". */
export function readersName({ lang, priority }) {
  const audience = ["readers_general", "readers_children"][priority] ?? "readers_other";
  return `${languageName(lang)} · ${t(audience, { n: priority })}`;
}
