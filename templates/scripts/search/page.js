// search.html: the results and the filters follow the search in the address.
(() => {
  const { byName, chipsOf, explainGuess, followAddress, loadShard, number, wording } = dmsiteSearch;
  const { filterPanel, open, queryOf, resultList, search } = dmsiteSearch;
  const PAUSE = 120;
  const { about, words } = JSON.parse(byName("data").textContent);
  const [status, notice, chips, panel] = ["status", "notice", "chips", "filters"].map(byName);

  const t = wording(words);
  const index = open(about, (name) => loadShard(name, about.stamp));
  const tools = { index, t, number, fail };
  const drawResults = resultList(tools);
  const drawFilters = panel ? filterPanel(panel, tools) : () => {};
  let turn = 0;

  function fail(error) {
    console.error(error);
    status.textContent = t("find_failed");
    byName("results").removeAttribute("aria-busy");
  }

  async function show(parameters) {
    const mine = ++turn;
    const query = queryOf(parameters, Object.keys(about.scopes));
    byName("results").setAttribute("aria-busy", "true");
    const found = await search(index, query);
    if (mine !== turn) return;
    const [draw, titles] = await Promise.all([
      drawResults(found, parameters),
      query.filters.collection.length ? index.collections() : undefined,
    ]);
    if (mine !== turn) return;
    draw();
    chips.replaceChildren(...chipsOf(parameters, query, t, titles));
    const total = found.objects.length;
    status.textContent = total ? t("find_count", { n: number(total) }) : t("find_none");
    const advice = total || found.pages.length ? [] : [t("find_advice")];
    const guesses = found.guesses.map((guess) => explainGuess(guess, index, t));
    notice.textContent = [...guesses, ...advice].join(" ");
    byName("results").removeAttribute("aria-busy");
    // The counts wait until the results are on the screen.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
    if (mine === turn) await drawFilters(found, query);
  }

  followAddress((parameters) => show(parameters).catch(fail), PAUSE);
})();
