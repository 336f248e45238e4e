// What search pages share: the address holds the search, and the form and links edit it.
(() => {
  const { element, scopeParameter } = dmsiteSearch;
  const PER_PAGE = 24;
  const byName = (name) => document.getElementById(`find-${name}`);
  const fieldsOf = (form) => [...form.querySelectorAll("[data-field]")];
  // A first toLocaleString loads the locale's data, which takes as long as the search.
  const number = (n) => String(n).replace(/\B(?=(\d{3})+$)/g, ",");

  /** Gives `t(key, values)`, which is undefined for a word that the page lacks. */
  const wording =
    (words) =>
    (key, values = {}) =>
      ((values.n === "1" && words[`${key}_one`]) || words[key])?.replace(
        /\{(\w+)\}/g,
        (whole, name) => values[name] ?? whole,
      );

  /** The data of one of this site's shards. It is a script, since file:// forbids fetching. */
  const loadShard = (name, stamp) =>
    new Promise((resolve, reject) => {
      const script = element("script", { fetchpriority: "high", src: `search/${name}.js?${stamp}` });
      script.deliver = resolve;
      script.onload = () => resolve(undefined); // It was no shard.
      script.onerror = () => reject(new Error(`Could not load ${script.src}`));
      document.head.append(script);
      script.remove();
    });
  window.dmsiteShard = (data) => document.currentScript.deliver?.(data);

  /** A search with a change, from its first page. */
  function changed(parameters, change) {
    const next = new URLSearchParams(parameters);
    next.delete("page");
    change(next);
    return new URLSearchParams([...next].filter(([, value]) => value));
  }

  const without = (search, name, value) =>
    new URLSearchParams(
      [...search].filter(([key, held]) => key !== "page" && (key !== name || held !== value)),
    );

  /** A link that removes each condition which no box shows. `titles` are the collections'. */
  function chipsOf(parameters, query, t, titles = new Map()) {
    const chip = (name, label, value, shown = value) => {
      const text = shown ? `${label}: ${shown}` : label;
      const attributes = {
        href: `?${without(parameters, name, value)}`,
        "aria-label": t("find_remove", { text }),
      };
      return element("li", {}, element("a", attributes, text));
    };
    const boxes = fieldsOf(document.getElementById("find")).map(({ name }) => name);
    const drawn = [
      ...Object.entries(query.scopes)
        .map(([scope, text]) => [scopeParameter(scope), text])
        .filter(([name]) => !boxes.includes(name))
        .map(([name, text]) => chip(name, t(`find_${name}`) ?? name, text)),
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

  /** Which of so many results the address asks for, and how to draw the links to the rest. */
  function paging(total, parameters, t) {
    const last = Math.max(1, Math.ceil(total / PER_PAGE));
    const page = Math.min(last, Math.max(1, Number.parseInt(parameters.get("page"), 10) || 1));
    const link = (to, rel, word) => {
      const href = `?${changed(parameters, (next) => to > 1 && next.set("page", to))}`;
      return element("a", { href, rel }, t(word));
    };
    function drawPager() {
      const parts = [
        page > 1 && link(page - 1, "prev", "previous"),
        element("span", {}, t("find_page_of", { page: number(page), last: number(last) })),
        page < last && link(page + 1, "next", "next"),
      ];
      byName("pager").replaceChildren(...parts.filter(Boolean));
      byName("pager").hidden = last === 1;
    }
    return { start: (page - 1) * PER_PAGE, count: PER_PAGE, drawPager };
  }

  function explainGuess({ text, instead }, index, t) {
    const isRespelt = index.squashed(text) !== index.squashed(instead);
    return t(isRespelt ? "find_instead" : "find_near", { text, instead });
  }

  /**
   * Calls `show(parameters)` now and for each new search, `pause` milliseconds after a key.
   * Gives a function that takes a change to the parameters, for controls that have no name.
   */
  function followAddress(show, pause) {
    const form = document.getElementById("find");
    const fields = fieldsOf(form);
    let parameters = new URLSearchParams(location.search);
    let [timer, isTyping] = [0, false];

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
      show(parameters);
    }

    /** The search that the form's boxes now spell, without a kana that is still being composed. */
    const typedSearch = (isComposing) =>
      changed(parameters, (next) => {
        for (const { name, value } of fields) {
          next.set(name, isComposing ? value.replace(/([ぁ-ヿ])[a-zａ-ｚ]+$/, "$1") : value);
        }
      });

    function typing({ target, isComposing }) {
      if (!target.matches("input[data-field]")) return;
      clearTimeout(timer);
      timer = setTimeout(() => go(typedSearch(isComposing), true), pause);
    }

    function step(next) {
      isTyping = false;
      go(next);
    }

    form.addEventListener("input", typing);
    form.addEventListener("compositionend", typing);
    form.addEventListener("change", ({ target }) => {
      if (!target.matches("select, [type=checkbox][name]")) return;
      const { name, value, checked } = target;
      const next = typedSearch();
      if (checked) next.append(name, value);
      step(checked === false ? without(next, name, value) : next);
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      go(typedSearch());
    });
    form.addEventListener("click", (event) => {
      const link = event.target.closest('a[href^="?"]');
      if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      step(new URLSearchParams(link.search));
      fillForm();
      byName("summary").focus(); // The link is about to be replaced.
    });
    addEventListener("popstate", () => {
      const next = new URLSearchParams(location.search);
      if (String(next) === String(parameters)) return; // Only the fragment changed.
      parameters = next;
      fillForm();
      step(next);
    });

    for (const folded of form.querySelectorAll("[data-open-if-wide]")) {
      folded.open = matchMedia("(min-width: 56rem)").matches;
    }
    byName("body").hidden = false;
    fillForm();
    if (!location.search) form.elements.q.focus({ preventScroll: true });
    go(parameters);
    return (change) => step(changed(typedSearch(), change));
  }

  const shared = { byName, changed, chipsOf, explainGuess, followAddress, loadShard, number };
  Object.assign(dmsiteSearch, shared, { paging, wording });
})();
