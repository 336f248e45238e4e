// Catalogue text as elements, with its ruby, and with the words that matched marked.
(() => {
  const { isAscii, isUnspaced } = dmsiteSearch;
  const RUBY = /\\\{|\{([^{}|\n]+)\|([^{}|\n]+)\}/g;
  const QUOTED = 72; // Characters of a long text to show around a match.

  /** `element("a", { href }, ...children)`. Strings become text; `true` is an empty value. */
  function element(name, attributes, ...children) {
    const made = document.createElement(name);
    for (const [key, value] of Object.entries(attributes)) {
      if (value || value === 0) made.setAttribute(key, value === true ? "" : value);
    }
    made.append(...children.filter(Boolean));
    return made;
  }

  /** The text without its ruby, and where each ruby stands in that. */
  function withoutRuby(text) {
    const rubies = [];
    let removed = 0;
    const plain = text.replace(RUBY, (whole, base = "{", reading, at) => {
      if (reading) rubies.push({ start: at - removed, end: at - removed + base.length, reading });
      removed += whole.length - base.length;
      return base;
    });
    return { plain, rubies };
  }

  /** Draws texts for one search of one index, given the search's `wordings`. */
  function marker(index, wordings) {
    const firsts = wordings.flatMap(([terms]) => [...terms].map((term) => term.slice(0, 4)));
    const starts = [...new Set(firsts)];

    /** Rules out most texts at a fraction of the cost of finding their terms. */
    function mayMatch(text) {
      if (!isAscii(text)) return starts.length > 0;
      const letters = text.toLowerCase().replace(/[^a-z\d]/g, "");
      return starts.some((start) => letters.includes(start));
    }

    /** Where the text has a word of the search. A run of kanji or kana must be there whole. */
    function matches(text) {
      if (!mayMatch(text)) return [];
      const placed = index.placedTerms(text);
      const pairs = placed.filter(({ term }) => isUnspaced(term) && [...term].length === 2);
      const found = wordings.flatMap((places, word) => {
        const among = places.length > 1 ? pairs : placed;
        return among.flatMap(({ start }, at) =>
          places.every((terms, n) => terms.has(among[at + n]?.term))
            ? [{ word, start, end: among[at + places.length - 1].end }]
            : [],
        );
      });
      return found.sort((a, b) => a.start - b.start);
    }

    function marked(text, found, from = 0, to = text.length) {
      const isMarked = new Uint8Array(text.length);
      for (const { start, end } of found) isMarked.fill(1, start, end);
      const nodes = [];
      for (let start = from, end = from; start < to; start = end) {
        while (end < to && isMarked[end] === isMarked[start]) end++;
        const piece = text.slice(start, end);
        nodes.push(isMarked[start] ? element("mark", {}, piece) : piece);
      }
      return nodes;
    }

    /** A text that may hold ruby. */
    function text(written) {
      const { plain, rubies } = withoutRuby(written);
      const found = matches(plain);
      const nodes = [];
      let done = 0;
      for (const { start, end, reading } of rubies) {
        const over = element("rt", {}, ...marked(reading, matches(reading)));
        const ruby = element("ruby", {}, ...marked(plain, found, start, end), over);
        nodes.push(...marked(plain, found, done, start), ruby);
        done = end;
      }
      return [...nodes, ...marked(plain, found, done)];
    }

    function passage(whole, at) {
      const boundary = (near) => {
        const space = whole.slice(near, near + 12).indexOf(" ");
        const splitsPair = /[\udc00-\udfff]/.test(whole[near]);
        return space >= 0 ? near + space : near + (splitsPair ? 1 : 0);
      };
      const length = /[\u3000-\u9fff]/.test(whole) ? QUOTED / 2 : QUOTED;
      const lead = Math.floor(length / 3);
      const from = at > lead + 12 && whole.length > length ? boundary(at - lead) : 0;
      let to = whole.length > from + length + 12 ? boundary(from + length) : whole.length;
      if (/[,;:、]/.test(whole[to - 1])) to--;
      return [from && "…", ...marked(whole, matches(whole), from, to), to < whole.length && "…"];
    }

    /** The fact that best explains a match which the `shown` texts do not: { fact, nodes }. */
    function quotation(facts, shown) {
      const wordOf = ({ word }) => word;
      const seen = new Set(shown.flatMap((each) => matches(each).map(wordOf)));
      let best = { news: 0 };
      for (const fact of facts) {
        if (seen.size + best.news === wordings.length) break;
        const found = matches(fact.text).filter((match) => !seen.has(wordOf(match)));
        const news = new Set(found.map(wordOf)).size;
        if (news > best.news) best = { news, fact, at: found[0].start };
      }
      return best.fact ? { fact: best.fact, nodes: passage(best.fact.text, best.at) } : null;
    }

    return { text, passage, quotation };
  }

  Object.assign(dmsiteSearch, { element, marker, withoutRuby });
})();
