// The search page's results: a page of objects, and above it any stories and pages.
(() => {
  const { byName, element, marker, paging } = dmsiteSearch;
  const PAGES_AT_A_TIME = 3;

  function resultList({ index, t, fail }) {
    const [results, others] = ["results", "pages"].map(byName);
    const { language, root, forgiving } = index.about;
    const foreign = (lang) => (lang.split("-")[0] === language.split("-")[0] ? "" : lang);

    function picture(shown, className) {
      if (!shown) return null;
      const { width, height, sizes } = shown;
      const local = width && {
        src: root + sizes[0][1],
        srcset: sizes.map(([size, path]) => `${root}${path} ${size}w`).join(),
        sizes: "(min-width: 40em) 22rem, 45vw",
        width,
        height,
      };
      const remote = { referrerpolicy: "no-referrer", "data-remote": true, src: sizes[0][1] };
      const image = element("img", { alt: true, loading: "lazy", ...(local || remote) });
      const frame = element("span", { class: className }, image);
      image.addEventListener("error", () => frame.remove());
      return frame;
    }

    function line(className, words, marks) {
      if (!words) return null;
      const { text, lang, reading } = words;
      const needsRuby =
        forgiving && /^[ぁ-ヿ ]+$/.test(reading) && /^[^{]*[々一-鿿][^{]*$/.test(text);
      const nodes = marks.text(needsRuby ? `{${text}|${reading}}` : text);
      return element("span", { class: className, lang: foreign(lang) }, ...nodes);
    }

    /** Why an object was found, under the museum's own label, where its wall label does not say. */
    function reason(card, marks) {
      const label = [card.title, card.maker ?? card.type, card.date].filter(Boolean);
      const readings = forgiving ? [] : label.filter(({ reading }) => reading);
      const facts = [
        ...readings.map(({ reading, lang }) => ({ label: "", text: reading, lang })),
        ...card.facts,
        { label: t("object_number"), text: card.id, lang: "" },
      ];
      const shown = label.map(({ text }) => text);
      const quoted = marks.quotation(facts, shown);
      if (!quoted) return null;
      const name = quoted.fact.label && element("b", {}, `${quoted.fact.label} `);
      const words = element("span", { lang: foreign(quoted.fact.lang) }, ...quoted.nodes);
      return element("span", { class: "card-match" }, name, words);
    }

    function objectCard(card, marks) {
      const link = element(
        "a",
        { href: card.path },
        picture(card.picture, "card-picture"),
        line("card-title", card.title, marks),
        line("card-maker", card.maker ?? card.type, marks),
        line("card-date", card.date, marks),
        element("span", { class: "card-number" }, card.id),
        !forgiving && reason(card, marks),
      );
      const item = element("li", { class: "card", "data-id": card.id }, link);
      const { width, height } = card.picture ?? {};
      if (width) item.style.setProperty("--ratio", (width / height).toPrecision(3));
      return item;
    }

    function pageCard(card, marks) {
      const quoted = marks.quotation(card.facts, [])?.nodes ?? marks.passage(card.facts[0].text, 0);
      const words = element(
        "span",
        {},
        element("small", {}, t(`find_kind_${card.kind}`)),
        line("find-page-title", card.title, marks),
        !forgiving &&
          element("span", { class: "card-match", lang: foreign(card.title.lang) }, ...quoted),
      );
      const link = element("a", { href: card.path }, picture(card.picture, "find-cover"), words);
      return element("li", {}, link);
    }

    const cardsOf = (documents, start, count) =>
      Promise.all(documents.slice(start, start + count).map(index.card));

    function drawPages(documents, cards, marks) {
      const [list, more] = [others.querySelector("ul"), others.querySelector("button")];
      function add(added) {
        list.append(...added.map((card) => pageCard(card, marks)));
        more.hidden = list.children.length >= documents.length;
      }
      list.replaceChildren();
      add(cards);
      others.hidden = !cards.length;
      more.onclick = async () => {
        const start = list.children.length;
        const added = await cardsOf(documents, start, 3 * PAGES_AT_A_TIME).catch(fail);
        if (!added || list.children.length !== start) return;
        add(added);
        list.children[start].firstChild.focus();
      };
    }

    /** Loads one page of results, and gives the function that draws it. */
    return async (found, parameters) => {
      const { start, count, drawPager } = paging(found.objects.length, parameters, t);
      const [objects, pages] = await Promise.all([
        cardsOf(found.objects, start, count),
        cardsOf(found.pages, 0, start ? 0 : PAGES_AT_A_TIME),
      ]);
      return () => {
        const marks = marker(index, found.wordings);
        results.replaceChildren(...objects.map((card) => objectCard(card, marks)));
        results.dataset.total = found.objects.length;
        drawPages(found.pages, pages, marks);
        drawPager();
      };
    };
  }

  Object.assign(dmsiteSearch, { resultList });
})();
