// Reads one index through a loader. Its data may be another site's, so none of it is trusted.
(() => {
  const { analysis } = dmsiteSearch;
  const MOST_DOCUMENTS = 2 ** 21; // Ranking packs a document and its counts into one number.
  const MOST_SHARDS = 20000;
  const FIELD_COUNT = 4;

  /** An error with a `reason`, which here is "malformed" or "version". */
  const refusal = (reason) => Object.assign(new Error(`Search index: ${reason}`), { reason });
  const isText = (value) => typeof value === "string";
  const isCount = (value) => Number.isInteger(value) && value >= 0;
  const isTable = (value, test) => value instanceof Object && Object.values(value).every(test);
  const isList = (value, test) => Array.isArray(value) && value.every(test);
  const isNumbers = (value) => isList(value, Number.isInteger);
  const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

  /** The data of a shard that was fetched as text. Nothing in it is run. */
  function parse(text) {
    try {
      return JSON.parse(/^dmsiteShard\((.*)\);$/s.exec(text.trim())[1]);
    } catch {
      throw refusal("malformed");
    }
  }

  function check(about) {
    if (about?.format !== "dmsite-search") throw refusal("malformed");
    if (about.version !== 1) throw refusal("version");
    const isSound =
      isList(about.batches, isCount) &&
      sum(about.batches) <= MOST_DOCUMENTS &&
      isCount(about.objects) &&
      about.objects <= sum(about.batches) &&
      isCount(about.cardsAShard - 1) &&
      isList(about.parts, (firsts) => isList(firsts, isText)) &&
      about.parts.length > 1 &&
      about.parts.length <= 100 &&
      about.parts.flat().length <= MOST_SHARDS &&
      about.titleLength > 0 &&
      isTable(about.fields, Number.isFinite) &&
      Object.keys(about.fields).length === FIELD_COUNT &&
      [about.scopes, about.filters].every((table) => isTable(table, isCount)) &&
      isTable(about.examples, isText) &&
      isTable(about.same, (letters) => isText(letters) && letters.length <= 4) &&
      isTable(about.labels ?? {}, (names) => isList(names, isText)) &&
      isList(about.near, (kana) => isText(kana) && kana.length <= 4) &&
      about.near.length <= 100 &&
      [about.stamp, about.language, about.root].every(isText);
    if (!isSound) throw refusal("malformed");
  }

  const textOf = (value) =>
    isList(value, isText) && value.length
      ? { text: value[0], lang: value[1] ?? "", reading: value[2] ?? "" }
      : null;

  function pictureOf(value) {
    const isSize = (size) => isCount(size?.[0]) && isText(size[1]);
    if (!isList(value?.[2], isSize) || !value[2].length) return null;
    return { width: Number(value[0]) || 0, height: Number(value[1]) || 0, sizes: value[2] };
  }

  function cardOf(data) {
    if (!isText(data?.path) || !textOf(data.title)) throw refusal("malformed");
    const facts = (Array.isArray(data.facts) ? data.facts : [])
      .filter((fact) => isList(fact, isText) && fact.length > 1)
      .map(([label, text, lang = ""]) => ({ label, text, lang }));
    const card = {
      id: isText(data.id) ? data.id : "",
      kind: isText(data.kind) ? data.kind : "",
      path: data.path,
      years: isNumbers(data.years) && data.years.length === 2 ? data.years : null,
      picture: pictureOf(data.picture),
      facts,
    };
    for (const name of ["title", "maker", "date", "place", "type"]) card[name] = textOf(data[name]);
    return card;
  }

  /** Calls `visit(document, field, titleLength)` for each time that a list has its term. */
  function eachPosting(list, visit) {
    const field = list[0] & 3;
    const step = field ? 1 : 2;
    for (let at = 1, document = 0; at < list.length; at += step) {
      document += list[at];
      visit(document, field, field ? 0 : list[at + 1]);
    }
  }

  /**
   * `about` is the data of search/index.js. `load(name)` promises that of search/NAME.js.
   * Throws, as the methods reject, with a `reason` if the data is not such an index.
   */
  function open(about, load) {
    check(about);
    const wordParts = about.parts.length - 1;
    const files = new Map();

    function read(name, test) {
      if (!files.has(name)) {
        const checked = Promise.resolve(load(name)).then((data) => {
          if (!isList(data, test)) throw refusal("malformed");
          return data;
        });
        files.set(name, checked);
        checked.catch(() => files.delete(name)); // The network may come back.
      }
      return files.get(name);
    }

    function partOf(term) {
      if (term[0] === "#") return wordParts;
      const letters = [...term];
      return letters.at("@=".includes(term[0]) ? -1 : 0).codePointAt(0) % wordParts;
    }

    /** The entries, each [term, lists], of a term or of all that start with it. */
    async function entries(term, isPrefix = false) {
      const part = partOf(term);
      const firsts = about.parts[part];
      const wanted = (other) => (isPrefix ? other.startsWith(term) : other === term);
      const mayHold = (first, n) => wanted(first) || (first < term && !(firsts[n + 1] <= term));
      const shards = firsts.flatMap((first, n) =>
        mayHold(first, n) ? [read(`terms/${part}-${n}`, (entry) => isText(entry?.[0]))] : [],
      );
      const found = (await Promise.all(shards)).flat().filter((entry) => wanted(entry[0]));
      if (!found.every((entry) => isList(entry[1], isNumbers))) throw refusal("malformed");
      return found;
    }

    async function card(document) {
      let [batch, position] = [0, document];
      while (position >= about.batches[batch]) position -= about.batches[batch++];
      const shard = Math.floor(position / about.cardsAShard);
      const cards = await read(`cards/${batch}-${shard}`, () => true);
      return cardOf(cards[position % about.cardsAShard]);
    }

    /** Each object's place when sorted by "title" or "number". */
    async function places(order) {
      const found = new Int32Array(about.objects);
      let document = 0;
      (await read(`orders/${order}`, Number.isInteger)).forEach((gap, place) => {
        document += gap;
        found[document] = place;
      });
      return found;
    }

    return {
      ...analysis(about.same),
      about,
      documents: sum(about.batches),
      wordParts,
      partOf,
      entries,
      card,
      places,
      words: (part) => read(`words/${part}`, (pair) => isText(pair?.[0]) && isCount(pair[1])),
      collections: async () => new Map(await read("collections", (pair) => isList(pair, isText))),
    };
  }

  Object.assign(dmsiteSearch, { eachPosting, open, parse, refusal });
})();
