// Scores from lunr, on an index assembled from a query's own postings.
// Documents that lunr could not tell apart are scored once, however many they are.
(() => {
  const { eachPosting } = dmsiteSearch;
  const K1 = 1.2;
  const TITLE_B = 0.75;
  const rounded = (value, scale) => Math.round(value * scale) / scale;

  /** How often each of a document's four fields has the clause's terms, and the clause's idf. */
  function tally(clause, lengths) {
    const counts = new Uint8ClampedArray(lengths.length * 4);
    let holding = 0;
    for (const list of clause.lists) {
      eachPosting(list, (document, field, length) => {
        if (counts[document * 4 + field]++ === 0) holding++;
        if (length) lengths[document] = length;
      });
    }
    const idf = Math.log(1 + Math.abs((lengths.length - holding + 0.5) / (holding + 0.5)));
    return { counts, idf };
  }

  /** For each candidate, the first one that is like it in every count. */
  function likenesses(candidates, lengths, tallies) {
    let kinds = candidates.map((document) => lengths[document]);
    for (const { counts } of tallies) {
      const packed = new Uint32Array(counts.buffer);
      const firsts = new Map();
      kinds = candidates.map((document, n) => {
        const key = packed[document] * 2 ** 21 + kinds[n];
        const alike = firsts.get(key);
        if (alike !== undefined) return alike;
        firsts.set(key, n);
        return n;
      });
    }
    return kinds.map((n) => candidates[n]);
  }

  function assemble(about, documents, lengths, tallies) {
    const fields = Object.keys(about.fields);
    const invertedIndex = Object.create(null);
    const fieldVectors = Object.create(null);
    tallies.forEach((_, n) => {
      invertedIndex[`t${n}`] = { ...Object.fromEntries(fields.map((f) => [f, {}])), _index: n };
    });
    for (const document of documents) {
      fields.forEach((name, field) => {
        const norm = field ? 1 : 1 - TITLE_B + (TITLE_B * lengths[document]) / about.titleLength;
        const elements = [];
        tallies.forEach(({ counts, idf }, n) => {
          const count = counts[document * 4 + field];
          if (!count) return;
          const weight = ((idf * (K1 + 1) * count) / (K1 * norm + count)) * about.fields[name];
          elements.push(n, rounded(weight, 1e3));
          invertedIndex[`t${n}`][name][document] = {};
        });
        if (elements.length) fieldVectors[`${name}/${document}`] = new lunr.Vector(elements);
      });
    }
    const tokenSet = lunr.TokenSet.fromArray(Object.keys(invertedIndex).sort());
    const pipeline = new lunr.Pipeline();
    return new lunr.Index({ invertedIndex, fieldVectors, tokenSet, fields, pipeline });
  }

  /** A score for each of the index's documents: 0 for all but the candidates. */
  function scores(index, clauses, candidates) {
    const scored = new Float64Array(index.documents);
    if (!clauses.length || !candidates.length) return scored;
    const lengths = new Uint8Array(index.documents);
    const tallies = clauses.map((clause) => tally(clause, lengths));
    const alike = likenesses(candidates, lengths, tallies);
    const matches = assemble(index.about, new Set(alike), lengths, tallies).query((query) => {
      clauses.forEach(({ boost }, n) => {
        query.term(`t${n}`, { boost, usePipeline: false });
      });
    });
    for (const { ref, score } of matches) scored[Number(ref)] = rounded(score, 1e6);
    candidates.forEach((document, n) => {
      scored[document] = scored[alike[n]];
    });
    return scored;
  }

  Object.assign(dmsiteSearch, { scores });
})();
