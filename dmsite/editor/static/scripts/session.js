// What all screens share: the site's settings, and whether leaving would lose work.

import { readersName } from "./words.js";

export const session = { site: null, isUnsaved: () => false };

export const addressOf = (...steps) => `#/${steps.map(encodeURIComponent).join("/")}`;

/** Moves to another screen without asking, for when the work in hand is saved or given up. */
export function go(...steps) {
  session.isUnsaved = () => false;
  history.pushState(null, "", addressOf(...steps));
  dispatchEvent(new Event("hashchange"));
}

/** Gives the screen in hand another address. */
export function rename(...steps) {
  history.replaceState(null, "", addressOf(...steps));
  session.address = location.hash;
}

export function setSite(site) {
  session.site = site;
  dispatchEvent(new Event("sitechange"));
}

const readersOf = (edition) => ({ lang: edition.language, priority: edition.priorities[0] });

export const sameReaders = (a, b) =>
  a.lang.toLowerCase() === b.lang.toLowerCase() && a.priority === b.priority;

export function editionName(edition) {
  const alike = session.site.editions.filter((e) => sameReaders(readersOf(e), readersOf(edition)));
  const name = readersName(readersOf(edition));
  return edition.label || (alike.length > 1 ? `${name} (${edition.name})` : name);
}

export const editionFor = (readers) =>
  session.site.editions.find((edition) => sameReaders(readersOf(edition), readers));

/** Everyone whom the site has texts for, with `others` that a record has. */
export function allReaders(others = []) {
  const { language, editions } = session.site;
  const usual = [0, 1].map((priority) => ({ lang: language, priority }));
  const all = [...usual, ...editions.map(readersOf), ...others];
  const languages = all.map((each) => each.lang);
  return all
    .filter((each, n) => all.findIndex((other) => sameReaders(each, other)) === n)
    .map(({ lang, priority }) => ({ lang, priority }))
    .sort(
      (a, b) => languages.indexOf(a.lang) - languages.indexOf(b.lang) || a.priority - b.priority,
    );
}
