// partners.html: the counts, the merged list and the filters follow the search in the address.
(() => {
  const { analysis, byName, chipsOf, explainGuess, filterPanel, followAddress } = dmsiteSearch;
  const { number, paging, queryOf, scopeParameter, wording } = dmsiteSearch;
  const { hitList, inquire, isPending, mergedHits, museumList, stateOf } = dmsitePartners;
  const PAUSE = 300; // Longer than for one catalogue, since each search asks other hosts.
  const LONGEST_EXAMPLE = 40;
  const { scopes, words } = JSON.parse(byName("data").textContent);
  const results = byName("results");

  const t = wording(words);
  const drawHits = hitList(results, t);
  const tools = { index: analysis({}), t, number, fail: console.error };
  const drawFilters = filterPanel(byName("filters"), tools);
  const museums = museumList(byName("museums"), t, {
    edit: (change) => edit(change),
    retry: (museum) => current.inquiry.retry(museum),
  });
  let current = null;
  let turn = 0;

  /** Examples that will find something, from the first catalogue that has one for each box. */
  function drawExamples(answers) {
    const tables = answers.flatMap(({ catalogue }) => catalogue?.index.about.examples ?? []);
    for (const scope of scopes) {
      const text = tables.find((table) => table[scope])?.[scope].slice(0, LONGEST_EXAMPLE);
      const box = document.getElementById("find").elements[scopeParameter(scope)];
      if (text && box) box.placeholder = t("find_example", { text });
    }
  }

  function drawSummary(answers, listed, total) {
    const names = (some) => some.map(({ museum }) => museum.name).join(t("partners_and"));
    const [failed, slow] = [answers.filter(({ failure }) => failure), answers.filter(isPending)];
    const holding = listed.filter(({ found }) => found.objects.length);
    const objects = t("find_count", { n: number(total) });
    let status = t("partners_count", { objects, n: number(holding.length) });
    if (!total) status = t(listed.length ? "find_none" : "partners_no_answer");
    if (!total && slow.length) status = t("partners_searching");
    if (!answers.length) status = t("partners_choose");
    const guesses = holding.flatMap(({ found, catalogue }) =>
      found.guesses.map(({ text, instead }) =>
        explainGuess({ text, instead: instead.slice(0, 200) }, catalogue.index, t),
      ),
    );
    const notices = [
      ...new Set(guesses),
      !total && listed.length && !slow.length && t("find_advice"),
      slow.length && t("partners_waiting_for", { museums: names(slow) }),
      failed.length && t("partners_left_out", { museums: names(failed) }),
    ];
    byName("status").textContent = status;
    byName("notice").textContent = notices.filter(Boolean).join(" ");
  }

  /** Starts again whenever a museum's state changes, and so never waits on one that is slow. */
  async function draw() {
    const mine = ++turn;
    const { inquiry, parameters, query } = current;
    const { answers } = inquiry;
    inquiry.guess();
    museums.draw(answers, parameters);
    results.setAttribute("aria-busy", "true");
    if (answers.some((answer) => stateOf(answer) === "waiting")) return;
    const listed = answers.filter((answer) => stateOf(answer) === "answered");
    const total = listed.reduce((sum, { found }) => sum + found.objects.length, 0);
    const page = paging(total, parameters, t);
    const hits = await mergedHits(listed, query.sort, page, inquiry.card);
    if (mine !== turn) return;
    drawHits(hits);
    page.drawPager();
    drawSummary(answers, listed, total);
    drawExamples(answers);
    results.dataset.total = total;
    if (!answers.some(isPending)) results.removeAttribute("aria-busy");
    await drawFilters({ counts: (name) => inquiry.counts(listed, name) }, query);
  }

  function show(parameters) {
    const query = queryOf(parameters, scopes);
    query.filters.collection = []; // One museum's collection means nothing to another.
    byName("chips").replaceChildren(...chipsOf(parameters, query, t));
    current = { parameters, query, inquiry: inquire(museums.chosenBy(parameters), query, draw) };
    draw();
  }

  const edit = followAddress(show, PAUSE);
})();
