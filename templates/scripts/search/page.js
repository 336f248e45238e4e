// search.html: the address holds the search, the form edits it, and the results follow it.
(() => {
  const { element, filterPanel, open, queryOf, resultList, scopeParameter, search } = dmsiteSearch;
  const PAUSE = 120; // Milliseconds after a key, before searching.
  const form = document.getElementById("find");
  const byName = (name) => document.getElementById(`find-${name}`);
  const { about, words } = JSON.parse(byName("data").textContent);
  const [status, notice, chips, panel] = ["status", "notice", "chips", "filters"].map(byName);
  const fields = [...form.querySelectorAll("[data-field]")];

  const number = (n) => n.toLocaleString("en");
  const t = (key, values = {}) =>
    ((values.n === "1" && words[`${key}_one`]) || words[key]).replace(
      /\{(\w+)\}/g,
      (whole, name) => values[name] ?? whole,
    );

  // Shards are loaded as scripts, since a page on file:// may not fetch.
  window.dmsiteShard = (data) => {
    document.currentScript.data = data;
  };
  const load = (name) =>
    new Promise((resolve, reject) => {
      const script = element("script", { src: `search/${name}.js?${about.stamp}` });
      script.onload = () => resolve(script.data);
      script.onerror = () => reject(new Error(`Could not load ${script.src}`));
      document.head.append(script);
      script.remove();
    });

  const index = open(about, load);
  const tools = { index, t, number, fail };
  const drawResults = resultList(tools);
  const drawFilters = panel ? filterPanel(panel, tools) : () => {};
  let parameters = new URLSearchParams(location.search);
  let [turn, timer, isTyping] = [0, 0, false];

  function fail(error) {
    console.error(error);
    status.textContent = t("find_failed");
    byName("results").removeAttribute("aria-busy");
  }

  /** The present search with a change, from its first page. */
  function changed(change) {
    const next = new URLSearchParams(parameters);
    next.delete("page");
    change(next);
    return new URLSearchParams([...next].filter(([, value]) => value));
  }

  const without = (search, name, value) =>
    new URLSearchParams(
      [...search].filter(([key, held]) => key !== "page" && (key !== name || held !== value)),
    );

  async function drawChips(query) {
    const titles = query.filters.collection.length ? await index.collections() : new Map();
    const chip = (name, label, value, shown = value) => {
      const text = shown ? `${label}: ${shown}` : label;
      const attributes = {
        href: `?${without(parameters, name, value)}`,
        "aria-label": t("find_remove", { text }),
      };
      return element("li", {}, element("a", attributes, text));
    };
    const boxless = Object.entries(query.scopes).filter(
      ([scope]) => !fields.some(({ name }) => name === scope),
    );
    const drawn = [
      ...boxless.map(([scope, text]) => {
        const name = scopeParameter(scope);
        return chip(name, words[`find_${name}`] ?? name, text);
      }),
      ...Object.entries(query.filters).flatMap(([name, values]) =>
        values.map((value) => {
          const shown = { collection: titles.get(value), picture: "" }[name];
          return chip(name, t(`find_${name}`), value, shown);
        }),
      ),
      ...["from", "to"]
        .filter((name) => parameters.get(name))
        .map((name) => chip(name, t(`find_${name}`), parameters.get(name))),
    ];
    const clear = element("a", { href: "?", class: "find-clear" }, t("find_clear"));
    return drawn.length ? [...drawn, element("li", {}, clear)] : [];
  }

  function explain({ text, instead }) {
    const isRespelt = index.squashed(text) !== index.squashed(instead);
    return t(isRespelt ? "find_instead" : "find_near", { text, instead });
  }

  async function show() {
    const mine = ++turn;
    const query = queryOf(parameters, about);
    byName("results").setAttribute("aria-busy", "true");
    const found = await search(index, query);
    if (mine !== turn) return;
    const addressOf = (page) => `?${changed((next) => page > 1 && next.set("page", page))}`;
    const [draw, chosen] = await Promise.all([
      drawResults(found, parameters.get("page"), addressOf),
      drawChips(query),
    ]);
    if (mine !== turn) return;
    draw();
    chips.replaceChildren(...chosen);
    const total = found.objects.length;
    status.textContent = total ? t("find_count", { n: number(total) }) : t("find_none");
    const advice = total || found.pages.length ? [] : [t("find_advice")];
    notice.textContent = [...found.guesses.map(explain), ...advice].join(" ");
    byName("results").removeAttribute("aria-busy");
    // The counts wait until the results are on the screen.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
    if (mine === turn) await drawFilters(found, query);
  }

  function fillForm() {
    for (const field of fields) {
      field.value = parameters.get(field.name) ?? "";
      if (field.selectedIndex < 0) field.selectedIndex = 0;
      const boxes = field.closest(".find-boxes");
      if (boxes && field.value) boxes.open = true;
    }
  }

  /** A run of typing is one step of the history. */
  function go(next, typed = false) {
    clearTimeout(timer);
    if (String(next) !== String(parameters)) {
      const address = String(next) ? `?${next}` : location.pathname;
      history[isTyping ? "replaceState" : "pushState"](null, "", address);
      isTyping = typed;
    }
    isTyping &&= typed;
    parameters = next;
    return show().catch(fail);
  }

  /** The search that the form's boxes now spell, without a kana that is still being composed. */
  const typedSearch = (isComposing) =>
    changed((next) => {
      for (const { name, value } of fields) {
        next.set(name, isComposing ? value.replace(/([ぁ-ヿ])[a-zａ-ｚ]+$/, "$1") : value);
      }
    });

  function typing({ target, isComposing }) {
    if (!target.matches("input[data-field]")) return;
    clearTimeout(timer);
    timer = setTimeout(() => go(typedSearch(isComposing), true), PAUSE);
  }

  form.addEventListener("input", typing);
  form.addEventListener("compositionend", typing);
  form.addEventListener("change", ({ target }) => {
    if (!target.matches("select, [type=checkbox]")) return;
    const { name, value, checked } = target;
    const next = typedSearch();
    isTyping = false;
    if (checked) next.append(name, value);
    go(checked === false ? without(next, name, value) : next);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    go(typedSearch());
  });
  form.addEventListener("click", (event) => {
    const link = event.target.closest('a[href^="?"]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    isTyping = false;
    go(new URLSearchParams(link.search));
    fillForm();
    byName("summary").focus(); // The link is about to be replaced.
  });
  addEventListener("popstate", () => {
    const next = new URLSearchParams(location.search);
    if (String(next) === String(parameters)) return; // Only the fragment changed.
    [parameters, isTyping] = [next, false];
    fillForm();
    go(next);
  });

  for (const folded of form.querySelectorAll("[data-open-if-wide]")) {
    folded.open = matchMedia("(min-width: 56rem)").matches;
  }
  byName("body").hidden = false;
  fillForm();
  if (!location.search) form.elements.q.focus({ preventScroll: true });
  go(parameters);
})();
