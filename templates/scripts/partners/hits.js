// A hit: its museum, its title, and its fields under the common names and the museum's own.
(() => {
  const { element, marker, withoutRuby } = dmsiteSearch;
  const { foreign } = dmsitePartners;
  const WALL_LABEL = { who: "maker", what: "type", when: "date", where: "place" };
  const LONGEST = { label: 80, brief: 80, title: 600, text: 1000, list: 80 };
  const SIZES = "(min-width: 40em) 9rem, 6rem";

  /** Within bounds, with a language each, and with the common `names` of their labels. */
  function factsOf(card, { labels = {}, language }) {
    return card.facts.slice(0, LONGEST.list).map(({ label, text, lang }) => ({
      label: label.slice(0, LONGEST.label),
      text: text.slice(0, LONGEST.text),
      lang: lang || language,
      names: Object.hasOwn(labels, label) ? labels[label] : [],
    }));
  }

  /** The fact that best answers who, what, when or where. */
  function briefFact(aspect, card, facts) {
    const among = facts.filter(({ names }) => names.includes(aspect));
    const shown = card[WALL_LABEL[aspect]];
    if (!shown) return among.find(({ text }) => text.length <= LONGEST.brief);
    const text = withoutRuby(shown.text.slice(0, LONGEST.text)).plain;
    return among.find((fact) => fact.text.includes(text)) ?? { label: "", text, lang: shown.lang };
  }

  function picture({ picture: shown }, catalogue, href) {
    const sizes = (shown?.sizes ?? []).slice(0, 2).map(([w, path]) => [w, catalogue.picture(path)]);
    if (!sizes.length || !sizes.every(([, address]) => address)) return null;
    // A space or a comma in an address would let it add another host to the set.
    const isPlain = sizes.every(([width, address]) => width && !/[\s,]/.test(address));
    const srcset =
      isPlain && sizes[1] && sizes.map(([width, address]) => `${address} ${width}w`).join();
    const attributes = { alt: true, loading: "lazy", referrerpolicy: "no-referrer" };
    const choice = srcset && { sizes: SIZES, srcset };
    const image = element("img", { ...attributes, ...choice, src: sizes[0][1] });
    // For a pointer only: the title is the same link.
    const frame = element(
      "a",
      { class: "hit-picture", href, tabindex: -1, "aria-hidden": "true" },
      image,
    );
    image.addEventListener("error", () => frame.remove());
    return frame;
  }

  function drawHit({ answer: { museum, catalogue, found }, card }, t) {
    const { about } = catalogue.index;
    const marks = marker(catalogue.index, found.wordings);
    const facts = factsOf(card, about);
    const id = card.id.slice(0, LONGEST.label);
    const title = card.title.text.slice(0, LONGEST.title).trim() || id || t("partners_untitled");
    const inOwnWords = (name, label) => element(name, { lang: foreign(about.language) }, label);

    function briefRow([aspect, { label, text, lang }]) {
      const own = label && inOwnWords("span", label);
      const name = element("dt", {}, element("b", {}, t(`find_${aspect}`)), " ", own);
      const value = element("dd", { lang: foreign(lang) }, ...marks.passage(text, 0));
      return element("div", {}, name, value);
    }

    function reason(shown) {
      const { reading, lang } = card.title;
      const read = { label: "", text: reading.slice(0, LONGEST.title), lang };
      const quoted = marks.quotation([read, ...facts], [title, id, ...shown]);
      if (!quoted) return null;
      const words = element("span", { lang: foreign(quoted.fact.lang) }, ...quoted.nodes);
      return element("p", { class: "card-match" }, inOwnWords("b", quoted.fact.label), " ", words);
    }

    function fieldRow({ label, text, lang, names }) {
      const common = names.map((name) => t(`partners_dc_${name}`)).find(Boolean);
      const value = element(
        "td",
        { lang: foreign(lang) },
        ...marks.text(text.replaceAll("{", "\\{")),
      );
      return element("tr", {}, element("td", {}, common), inOwnWords("td", label), value);
    }

    function allFields() {
      const hint = element("span", { class: "visually-hidden" }, `: ${withoutRuby(title).plain}`);
      const box = element("details", {}, element("summary", {}, t("partners_fields"), hint));
      const heading = (key) => element("th", { scope: "col" }, t(`partners_${key}`));
      const fill = () => {
        const head = element("tr", {}, ...["common_name", "own_name", "value"].map(heading));
        const body = element("tbody", {}, ...facts.map(fieldRow));
        box.append(element("table", {}, element("thead", {}, head), body));
      };
      box.addEventListener("toggle", fill, { once: true });
      return box;
    }

    const brief = Object.keys(WALL_LABEL)
      .map((aspect) => [aspect, briefFact(aspect, card, facts)])
      .filter(([, fact]) => fact?.text);
    const href = catalogue.link(card);
    const words = { lang: foreign(card.title.lang || about.language) };
    const name = element(href ? "a" : "span", { href, ...words }, ...marks.text(title));
    const number = element("span", {}, ...marks.passage(id, 0));
    return element(
      "li",
      { class: "hit", "data-museum": museum.id, "data-id": id },
      picture(card, catalogue, href),
      element(
        "div",
        { class: "hit-heading" },
        element("h3", {}, name),
        element("p", {}, element("span", { class: "kicker" }, museum.name), " ", number),
      ),
      brief.length && element("dl", {}, ...brief.map(briefRow)),
      reason(brief.map(([, { text }]) => text.slice(0, LONGEST.brief))),
      facts.length && allFields(),
    );
  }

  /** Gives the function that draws a page of hits. Those that stay keep their state and focus. */
  function hitList(list, t) {
    const drawn = new WeakMap(); // By what a museum found, and then by position.
    return (hits) => {
      const items = hits.map((hit) => {
        const { found } = hit.answer;
        if (!drawn.has(found)) drawn.set(found, []);
        drawn.get(found)[hit.position] ??= drawHit(hit, t);
        return drawn.get(found)[hit.position];
      });
      for (const item of [...list.children]) if (!items.includes(item)) item.remove();
      items.forEach((item, n) => {
        if (list.children[n] !== item) list.insertBefore(item, list.children[n] ?? null);
      });
    };
  }

  Object.assign(dmsitePartners, { hitList });
})();
