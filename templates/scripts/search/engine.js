// A whole search of one index. It knows nothing of the page, and keeps no state.
(() => {
  const { eachPosting, guessedWords, meetingAll, needsOf, scores, wordings } = dmsiteSearch;
  const ANYWHERE = 4;
  const NUMBER = 1;
  const YEARS = /^(\d{3,4})\s*(?:(s|年代)|年?\s*[-–~〜]\s*(\d{3,4})\s*年?|年)?$/;

  function eachHolder(entries, visit) {
    for (const [term, lists] of entries) {
      for (const list of lists)
        eachPosting(list, (document, field) => visit(document, term, field));
    }
  }

  function holders(index, entries) {
    const found = new Uint8Array(index.documents);
    eachHolder(entries, (document) => {
      found[document] = 1;
    });
    return found;
  }

  const yearsOf = (term) => term.slice("#years:".length).split(",").map(Number);

  async function dated(index, from, to) {
    const overlaps = ([term]) => !(yearsOf(term)[1] < from || yearsOf(term)[0] > to);
    return holders(index, (await index.entries("#years:", true)).filter(overlaps));
  }

  /** What stands above any score: a whole title, then a whole number, then the very id. */
  async function tiersOf(index, text) {
    const tiers = new Map();
    const found = await Promise.all(
      [`=${index.squashed(text)}`, `@${text}`].map((t) => index.entries(t)),
    );
    eachHolder(found.flat(), (document, term, field) => {
      const tier = term[0] === "@" ? 3 : field === NUMBER ? 2 : 1;
      tiers.set(document, Math.max(tier, tiers.get(document) ?? 0));
    });
    return tiers;
  }

  /** What one box finds. The main box has no scope. */
  async function matchBox(index, scope, text, exact) {
    const mask = scope ? index.about.scopes[scope] : ANYWHERE;
    const years = ["when", "date"].includes(scope) && YEARS.exec(text.normalize("NFKC"));
    const typed = index.typedWords(text);
    const [needs, tiers, inYears] = await Promise.all([
      needsOf(index, typed, mask),
      scope ? new Map() : tiersOf(index, text),
      years && dated(index, +years[1], years[2] ? +years[1] + 9 : +(years[3] ?? years[1])),
    ]);
    let found = meetingAll(index, needs);
    if (inYears) found = found.map((has, document) => has | inYears[document]);
    for (const document of tiers.keys()) found[document] = 1;
    if (exact || found.includes(1)) return { text, words: typed, needs, tiers, found };
    const words = await guessedWords(index, text, mask);
    const guessed = await needsOf(index, words, mask, true);
    found = meetingAll(index, guessed);
    const instead = found.includes(1) && words.join(" ");
    return { text, words, needs: guessed, tiers, found, instead };
  }

  /** For each filter in force, who passes it. One of a filter's values is enough. */
  async function applyFilters(index, { filters = {}, from = -Infinity, to = Infinity }) {
    const chosen = Object.entries(filters).filter(([, values]) => values.length);
    const passing = chosen.map(async ([name, values]) => {
      const entries = await Promise.all(values.map((value) => index.entries(`#${name}:${value}`)));
      return [name, holders(index, entries.flat())];
    });
    if (Number.isFinite(from) || Number.isFinite(to)) {
      passing.push(dated(index, from, to).then((found) => ["years", found]));
    }
    return new Map(await Promise.all(passing));
  }

  /** Each object's place in an order; undated objects come last. */
  async function placesIn(index, sort) {
    if (sort === "title" || sort === "number") return index.places(sort);
    if (sort !== "date" && sort !== "newest") return null;
    const spans = (await index.entries("#years:", true)).map((entry) => [yearsOf(entry[0]), entry]);
    spans.sort(([a], [b]) => (a[0] - b[0] || a[1] - b[1]) * (sort === "date" ? 1 : -1));
    const places = new Int32Array(index.documents).fill(spans.length);
    spans.forEach(([, entry], place) => {
      eachHolder([entry], (document) => {
        places[document] = place;
      });
    });
    return places;
  }

  function passingAll(size, tests) {
    const passing = [];
    const next = (from) => (tests.length ? tests[0].indexOf(1, from) : from);
    for (let document = next(0); document >= 0 && document < size; document = next(document + 1)) {
      let passes = 1;
      for (let n = 1; passes && n < tests.length; n++) passes = tests[n][document];
      if (passes) passing.push(document);
    }
    return passing;
  }

  /**
   * Every part of the query is optional:
   * { q, scopes: { who: "…" }, filters: { maker: ["…"] }, from, to, sort, exact }.
   * With `exact`, words that find nothing are not respelt.
   * Objects and pages come as document numbers, for `index.card`.
   */
  async function search(index, query) {
    const texts = [["", query.q ?? ""], ...Object.entries(query.scopes ?? {})];
    const typed = texts.filter(([, text]) => text.trim());
    const [boxes, filters, places] = await Promise.all([
      Promise.all(typed.map(([scope, text]) => matchBox(index, scope, text.trim(), query.exact))),
      applyFilters(index, query),
      placesIn(index, query.sort),
    ]);
    const matches = boxes.map((box) => box.found);
    const size = boxes.length ? index.documents : index.about.objects;
    const hits = passingAll(size, [...matches, ...filters.values()]);
    const clauses = boxes.flatMap((box) => box.needs.flat());
    const scored = scores(index, clauses, hits);
    const step = Math.floor(hits.reduce((best, hit) => Math.max(best, scored[hit]), 0)) + 1;
    for (const [document, tier] of boxes[0]?.tiers ?? []) scored[document] += tier * step;
    if (boxes.length) hits.sort((a, b) => scored[b] - scored[a] || a - b);
    const objects = hits.filter((document) => document < index.about.objects);
    if (places) objects.sort((a, b) => places[a] - places[b]);

    /** A filter's values, each with the count that choosing it would give. */
    async function counts(name) {
      const others = [...filters].filter(([other]) => other !== name).map(([, found]) => found);
      const counted = new Uint8Array(index.documents);
      for (const document of passingAll(index.about.objects, [...matches, ...others])) {
        counted[document] = 1;
      }
      return (await index.entries(`#${name}:`, true)).flatMap(([term, lists]) => {
        let count = 0;
        for (const list of lists) {
          eachPosting(list, (document) => {
            count += counted[document] ?? 0;
          });
        }
        return count ? [{ value: term.slice(name.length + 2), count }] : [];
      });
    }

    return {
      objects,
      pages: hits.filter((document) => document >= index.about.objects),
      scores: scored,
      wordings: boxes.flatMap(({ words, needs }) => wordings(words, needs)),
      guesses: boxes.filter((box) => box.instead).map(({ text, instead }) => ({ text, instead })),
      counts,
    };
  }

  Object.assign(dmsiteSearch, { search });
})();
