// Makes the first use of each hard word a button. Meanings are fetched at the first tap.
(() => {
  const shared = window.dmsiteChildren;
  const { blocks, primary, languageOf } = shared;
  const entries = new Map(Object.entries(shared.terms));
  // In scripts with spaces, a term must be a whole word.
  const LETTER = "[\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}\\p{M}]";
  const sourceOf = (term) =>
    (new RegExp(`^${LETTER}`, "u").test(term) ? `(?<!${LETTER})` : "") +
    term.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll(" ", "\\s+") +
    (new RegExp(`${LETTER}$`, "u").test(term) ? `(?!${LETTER})` : "");
  const longestFirst = [...entries.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map(sourceOf).join("|"), "giu");
  const baseOf = (node) => node.data ?? node.firstChild.textContent;
  const bubbleScript = new URL("bubble.js", document.currentScript.src).href;
  const seen = new Set();
  let loading;

  // Ruby is taken whole. Marking runs backwards, so that earlier offsets stay true.
  function mark(nodes, lengths, start, end, entry) {
    const range = new Range();
    let at = 0;
    nodes.forEach((node, n) => {
      const next = at + lengths[n];
      const isRuby = node.localName === "ruby";
      if (at <= start && start < next) {
        isRuby ? range.setStartBefore(node) : range.setStart(node, start - at);
      }
      if (at < end && end <= next) isRuby ? range.setEndAfter(node) : range.setEnd(node, end - at);
      at = next;
    });
    // Two terms may lie under one ruby.
    if ([range.startContainer, range.endContainer].some((end) => end.matches?.(".hard-word")))
      return;
    const word = Object.assign(document.createElement("button"), { className: "hard-word" });
    word.setAttribute("aria-expanded", false);
    word.onclick = () => explain(word, entry);
    word.append(range.extractContents());
    range.insertNode(word);
  }

  async function explain(word, entry) {
    const meanings = `${document.documentElement.dataset.edition}assets/meanings.js`;
    loading ??= Promise.all([meanings, bubbleScript].map(load));
    await loading;
    shared.explain(word, entry);
  }

  function load(src) {
    return new Promise((onload) => {
      document.head.append(Object.assign(document.createElement("script"), { src, onload }));
    });
  }

  const unmarked = "a, button, summary, label, select, h1, h2, h3, nav, small, .sheet";
  for (const { element, nodes } of blocks(unmarked)) {
    if (primary(languageOf(element)) !== primary(document.documentElement.lang)) continue;
    const texts = nodes.map(baseOf);
    const lengths = texts.map((text) => text.length);
    const found = [];
    for (const { 0: text, index } of texts.join("").matchAll(pattern)) {
      const entry = entries.get(text.toLowerCase().replace(/\s+/g, " "));
      if (entry !== undefined && !seen.has(entry)) found.push([index, index + text.length, entry]);
      seen.add(entry);
    }
    for (const match of found.reverse()) mark(nodes, lengths, ...match);
  }
})();
