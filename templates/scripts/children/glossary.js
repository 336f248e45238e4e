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
  const bubble = Object.assign(document.createElement("div"), { className: "word-meaning" });
  const seen = new Set();
  let meanings, opener;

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
    word.onclick = () => (opener === word ? close() : open(word, entry));
    word.append(range.extractContents());
    range.insertNode(word);
  }

  async function open(word, entry) {
    meanings ??= new Promise((onload) => {
      const src = `${document.documentElement.dataset.edition}assets/meanings.js`;
      document.head.append(Object.assign(document.createElement("script"), { src, onload }));
    });
    await meanings;
    close();
    opener = word;
    const [term, meaning] = shared.meanings[entry];
    bubble.innerHTML = `<strong>${term}</strong><p>${meaning}</p><button class="button"></button>`;
    bubble.lastChild.append(shared.words.helper_close);
    bubble.lastChild.onclick = () => close(true);
    bubble.setAttribute("role", "dialog");
    bubble.ariaLabel = bubble.firstChild.textContent;
    bubble.tabIndex = -1;
    word.setAttribute("aria-expanded", true);
    document.body.append(bubble);
    const { left, bottom } = word.getBoundingClientRect();
    const room = document.documentElement.clientWidth - bubble.offsetWidth - 8;
    bubble.style.left = `${Math.max(8, Math.min(left - 24, room))}px`;
    bubble.style.top = `${bottom + scrollY + 10}px`;
    bubble.focus();
  }

  function close(isByReader) {
    opener?.setAttribute("aria-expanded", false);
    if (isByReader) opener?.focus();
    opener = null;
    bubble.remove();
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
  addEventListener("keydown", (event) => event.key === "Escape" && close(true));
  addEventListener(
    "click",
    (event) => event.target.closest(".word-meaning, .hard-word") || close(),
  );
})();
