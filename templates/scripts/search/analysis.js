// Text into terms, exactly as dmsite/search/analysis.py does it.
(() => {
  const UNSPACED =
    "\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u3005-\\u31ff\\u3400-\\u9fff\\uac00-\\ud7af" +
    "\\uf900-\\ufaff\\u{1b000}-\\u{1b16f}\\u{20000}-\\u{3ffff}";
  const SPACED_WORD = `[^ .'${UNSPACED}]+(?:'[^ .'${UNSPACED}]+)*`;
  const TYPED = new RegExp(`[${UNSPACED}]+|${SPACED_WORD}`, "gu");
  const WRITTEN = new RegExp(`([${UNSPACED}]+(?: [${UNSPACED}]+)*)|${SPACED_WORD}`, "gu");
  const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
  const IGNORED = /[\u0300-\u036f]|\u00ad|\u200c|\u200d|[\ufe00-\ufe0f]|[\u{e0100}-\u{e01ef}]/u;
  const KATAKANA = /[\u30a1-\u30f6\u30fd\u30fe]/;
  const KEPT = "[\\p{L}\\p{N}\\p{M} '\\u{20000}-\\u{3ffff}]";
  const CLUSTER = ".[\\p{M}\\uff9e\\uff9f]*";
  const patterns = new Map();

  /** Unicode's classes are slow to load, so a pattern with one is made only if it is needed. */
  function unicode(source, flags = "") {
    if (!patterns.has(source)) patterns.set(source, new RegExp(source, `${flags}u`));
    return patterns.get(source);
  }

  const isAscii = (text) => /^[ -~]*$/.test(text);
  const isUnspaced = (word) => IS_UNSPACED.test(word);
  const isEnglish = (word) => /^[a-z]{3,}$/.test(word);
  const stem = (word) => (isEnglish(word) ? lunr.stemmer(new lunr.Token(word)).toString() : word);

  /** How every word with this one's stem begins. */
  function stemStart(word) {
    const root = stem(word);
    return root.length > 2 && /[eil]$/.test(root) ? root.slice(0, -1) : root;
  }

  /** The terms that a text holding this run must have. */
  function pairs(run) {
    const letters = [...run];
    return letters.length > 1 ? letters.slice(1).map((letter, n) => letters[n] + letter) : [run];
  }

  /** The analysis of one index, whose table `same` says which letters stand for others. */
  function analysis(same) {
    function foldLetter(written) {
      const letter = KATAKANA.test(written)
        ? String.fromCharCode(written.charCodeAt(0) - 0x60)
        : written;
      if (typeof same[letter] === "string") return same[letter];
      if (isAscii(letter)) return /[a-z\d ']/.test(letter) ? letter : ".";
      if (IGNORED.test(letter)) return "";
      return unicode(KEPT).test(letter) ? letter : ".";
    }

    const fold = (text) =>
      Array.from(text.normalize("NFKD").toLowerCase(), foldLetter).join("").normalize("NFC");

    const foldings = new Map();

    /** The terms of a text, each with where it starts and ends there. */
    function placedTerms(text) {
      let folded = "";
      const starts = [];
      const ends = [];
      let at = 0;
      for (const letter of isAscii(text) ? text : text.match(unicode(CLUSTER, "gs"))) {
        if (!foldings.has(letter)) foldings.set(letter, fold(letter));
        folded += foldings.get(letter);
        while (starts.length < folded.length) {
          starts.push(at);
          ends.push(at + letter.length);
        }
        at += letter.length;
      }
      const placed = [];
      const add = (term, from, to) => placed.push({ term, start: starts[from], end: ends[to - 1] });
      for (const { 0: word, 1: run, index } of folded.matchAll(WRITTEN)) {
        const isSplit = run || word.includes("'");
        if (!run) add(word.replaceAll("'", ""), index, index + word.length);
        let before = null;
        for (const part of isSplit ? word.matchAll(run ? /[^ ]/gu : /[^']+/g) : []) {
          const end = index + part.index + part[0].length;
          if (part[0] !== "s") add(part[0], index + part.index, end);
          if (run && before) add(before[0] + part[0], index + before.index, end);
          before = part;
        }
      }
      return placed;
    }

    return {
      placedTerms,
      typedWords: (text) => (fold(text).match(TYPED) ?? []).map((w) => w.replaceAll("'", "")),
      squashed: (text) => fold(text).replace(/[ .']/g, ""),
    };
  }

  const exported = { analysis, isAscii, isEnglish, isUnspaced, pairs, stem, stemStart, unicode };
  globalThis.dmsiteSearch = { ...globalThis.dmsiteSearch, ...exported };
})();
