// Searches the whole bibliography from any of its pages. The entries load on first use.
(() => {
  const AT_A_TIME = 50;
  const form = document.querySelector(".bib-search");
  if (!form) return;
  const words = JSON.parse(form.dataset.words);
  const status = form.querySelector("[role=status]");
  const clear = form.querySelector("[type=reset]");
  const whole = document.querySelector(".bib-all");
  const results = document.querySelector(".bib-found");
  const list = results.querySelector("ul");
  const more = results.querySelector("button");
  const typeNames = new Map([...form.elements.type.options].map((o) => [o.value, o.text]));
  let entries, typedWords, loading;
  let found = [];
  const foldings = new Map();

  /** Words with a space before each, so that a query matches how they start. */
  function searchable(text) {
    return text.split(" ").map(foldedWord).join("");
  }

  /** Remembered, since folding is slow and most words recur. */
  function foldedWord(word) {
    if (!foldings.has(word)) {
      const parted = /['’]/.test(word) ? `${word} ${word.replace(/['’]/g, " ")}` : word;
      foldings.set(word, ` ${typedWords(parted).join(" ")}`);
    }
    return foldings.get(word);
  }

  /** The first and last year in a text. 1968–90 ends in 1990. */
  function span(text) {
    const full = text.normalize("NFKC").replace(/(\d\d)(\d\d)[-–/](\d\d)(?![\d-])/, "$1$2 $1$3");
    const years = (full.match(/\d{4}/g) ?? []).map(Number);
    return years.length ? [Math.min(...years), Math.max(...years)] : null;
  }

  globalThis.dmsiteBibliography = ({ same, rows }) => {
    typedWords = dmsiteSearch.analysis(same).typedWords;
    entries = rows.map(([path, type, lang, runs, author, title, year, subjects]) => {
      const q = `${runs.join(" ")} ${author} ${subjects} ${typeNames.get(type)}`;
      return {
        path,
        type,
        lang,
        runs,
        year,
        texts: { author, title, q },
        folded: {},
      };
    });
    search();
  };

  function load() {
    if (loading) return;
    loading = document.createElement("script");
    loading.src = form.dataset.entries;
    loading.onerror = () => {
      loading = null;
      status.textContent = words.bibliography_found_failed;
    };
    document.head.append(loading);
  }

  function wordsTest(field, query) {
    const wanted = typedWords(query);
    return (entry) => {
      entry.folded[field] ??= searchable(entry.texts[field]);
      const text = entry.folded[field];
      const has = (word) =>
        dmsiteSearch.isUnspaced(word)
          ? text.replaceAll(" ", "").includes(word)
          : text.includes(` ${word}`);
      return wanted.every(has);
    };
  }

  function yearTest(typed) {
    const query = typed.normalize("NFKC");
    const wanted = span(query);
    if (!wanted) return (entry) => entry.year.toLowerCase().startsWith(query.toLowerCase());
    if (/^\d{3}0(s|年代)/.test(query)) wanted[1] += 9;
    if (/^[-–~〜]/.test(query)) wanted[0] = 0;
    if (/[-–~〜]$/.test(query)) wanted[1] = Infinity;
    return (entry) => {
      const years = span(entry.year);
      return years && years[0] <= wanted[1] && years[1] >= wanted[0];
    };
  }

  function test([field, value]) {
    if (field === "type") return (entry) => entry.type === value;
    return field === "year" ? yearTest(value) : wordsTest(field, value);
  }

  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), className && { className });
    made.append(...children);
    return made;
  }

  function row({ path, type, lang, runs: [head, before, italic, after] }) {
    const runs = [element("b", "", head), before, element("cite", "", italic), after];
    const link = element("a", "", ...runs);
    link.href = document.documentElement.dataset.edition + path;
    if (lang) link.lang = lang;
    const about = element("p", "bib-about", typeNames.get(type));
    return element("li", "", element("p", "bib-reference", link), about);
  }

  function showMore() {
    const shown = list.children.length;
    list.append(...found.slice(shown, shown + AT_A_TIME).map(row));
    more.hidden = list.children.length >= found.length;
    return list.children[shown];
  }

  function search() {
    const filled = [...new FormData(form)].map(([name, value]) => [name, value.trim()]);
    const asked = filled.filter(([, value]) => value);
    const query = asked.length ? `?${new URLSearchParams(asked)}` : "";
    if (query !== location.search) history.replaceState(null, "", location.pathname + query);
    if (query && !entries) return load();
    whole.hidden = Boolean(query);
    results.hidden = clear.hidden = !query;
    list.replaceChildren();
    status.textContent = "";
    if (!query) return;
    found = asked.map(test).reduce((left, passes) => left.filter(passes), entries);
    const ending = { 0: "_none", 1: "_one" }[found.length] ?? "";
    const count = words[`bibliography_found${ending}`] ?? words.bibliography_found;
    status.textContent = count.replace("{n}", found.length.toLocaleString("en"));
    results.dataset.total = found.length;
    showMore();
  }

  for (const [name, value] of new URLSearchParams(location.search)) {
    const control = form.elements.namedItem(name);
    if (control) control.value = value;
  }
  form.addEventListener("focusin", load);
  form.addEventListener("input", search);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", () => {
    form.elements.q.focus();
    setTimeout(search);
  });
  more.addEventListener("click", () => showMore()?.querySelector("a").focus());
  form.hidden = false;
  if (location.search) search();
  else document.querySelector(":target")?.scrollIntoView();
})();
