// From words to the documents that hold them, as in dmsite/search/matching.py and spelling.py.
(() => {
  const { eachPosting, isEnglish, isUnspaced, pairs, stem, stemStart, unicode } = dmsiteSearch;
  const PREFIX_BOOST = 0.05;
  const MOST_ALIKE = 16; // Above any kana's count: it only bounds what another site can ask for.
  const NOUN = "[\\u30a1-\\u30fc\\u3005\\u3400-\\u9fff]";
  const PARTICLE = new RegExp(`(${NOUN})[のとやをはがにで]|[のとやを](?=${NOUN})`, "g");

  async function inflections(index, word) {
    if (!isEnglish(word)) return index.entries(word);
    const root = stem(word);
    return (await index.entries(stemStart(word), true)).filter(([term]) => stem(term) === root);
  }

  async function nearMisses(index, pair) {
    let terms = [""];
    for (const letter of pair) {
      const groups = index.about.near.filter((kana) => kana.includes(letter));
      const alike = [...new Set(letter + groups.join(""))].slice(0, MOST_ALIKE);
      terms = terms.flatMap((term) => alike.map((other) => term + other));
    }
    return (await Promise.all(terms.map((term) => index.entries(term)))).flat();
  }

  /** What the words ask for: needs, each a list of clauses of which a document must match one. */
  function needsOf(index, words, mask, near = false) {
    async function clause(loading, boost = 1) {
      const entries = (await loading)
        .map(([term, lists]) => [term, lists.filter((list) => list[0] & mask)])
        .filter(([, lists]) => lists.length);
      return { boost, terms: entries.map(([t]) => t), lists: entries.flatMap(([, l]) => l) };
    }
    const needs = new Map();
    for (const word of words) {
      if (isUnspaced(word)) {
        for (const pair of pairs(word)) {
          needs.set(pair, [clause(near ? nearMisses(index, pair) : index.entries(pair))]);
        }
      } else if (!needs.has(word)) {
        needs.set(word, [clause(inflections(index, word))]);
      }
    }
    const last = words.at(-1);
    if (last && !isUnspaced(last)) {
      needs.get(last).push(clause(index.entries(last, true), PREFIX_BOOST));
    }
    return Promise.all([...needs.values()].map((need) => Promise.all(need)));
  }

  /** For marking matches: each word as the terms that may stand at each of its places. */
  function wordings(words, needs) {
    const pieces = words.map((word) => (isUnspaced(word) ? pairs(word) : [word]));
    const order = [...new Set(pieces.flat())]; // That of the needs.
    const termsOf = (piece) => needs[order.indexOf(piece)].flatMap((clause) => clause.terms);
    return pieces.map((some) => some.map((piece) => new Set(termsOf(piece))));
  }

  /** For each document, 1 if it meets every need. */
  function meetingAll(index, needs) {
    const met = new Uint32Array(index.documents);
    const found = new Uint8Array(index.documents);
    needs.forEach((need, before) => {
      for (const list of need.flatMap((clause) => clause.lists)) {
        eachPosting(list, (document) => {
          if (met[document] === before && ++met[document] === needs.length) found[document] = 1;
        });
      }
    });
    return found;
  }

  /** Letters added, dropped, changed or swapped; anything over the limit is limit + 1. */
  function distance(a, b, limit) {
    let before = [];
    let above = Array.from({ length: b.length + 1 }, (_, n) => n);
    for (let i = 0; i < a.length; i++) {
      const row = [i + 1];
      for (let j = 0; j < b.length; j++) {
        const cost = Math.min(above[j + 1] + 1, row[j] + 1, above[j] + (a[i] === b[j] ? 0 : 1));
        const isSwap = i && j && a[i] === b[j - 1] && b[j] === a[i - 1];
        row.push(isSwap ? Math.min(cost, before[j - 1] + 1) : cost);
      }
      if (Math.min(...row) > limit) return limit + 1;
      [before, above] = [above, row];
    }
    return above.at(-1);
  }

  function nearest(letters, known, limit) {
    let best = { far: limit + 1, count: Infinity, word: "" };
    for (const [word, count] of known) {
      const other = [...word];
      if (Math.abs(other.length - letters.length) > limit) continue;
      const far = distance(letters, other, limit);
      if (far < best.far || (far === best.far && count > best.count)) best = { far, count, word };
    }
    return best.word;
  }

  /** The nearest word of the catalogue, if any is near. */
  async function respelt(index, word) {
    const letters = [...word];
    if (letters.length < 4 || isUnspaced(word) || unicode("\\P{L}").test(word)) return word;
    const limit = letters.length >= (index.about.forgiving ? 6 : 8) ? 2 : 1;
    for (const parts of [[index.partOf(word)], [...Array(index.wordParts).keys()]]) {
      const found = nearest(letters, (await Promise.all(parts.map(index.words))).flat(), limit);
      if (found) return found;
    }
    return word;
  }

  /** The words respelt. A forgiving search also drops those that leave nothing to find. */
  async function guessedWords(index, text, mask) {
    const finds = async (words) =>
      meetingAll(index, await needsOf(index, words, mask, true)).includes(1);
    const guessed = [];
    for (const typed of index.typedWords(text.replace(PARTICLE, "$1 "))) {
      const word = (await finds([typed])) ? typed : await respelt(index, typed);
      if (!index.about.forgiving || (await finds([...guessed, word]))) guessed.push(word);
    }
    return guessed;
  }

  Object.assign(dmsiteSearch, { guessedWords, meetingAll, needsOf, wordings });
})();
