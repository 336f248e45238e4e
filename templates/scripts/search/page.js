// search.html: the results and the filters follow the search in the address.
(() => {
  const { byName, chipsOf, explainGuess, followAddress, loadShard, number, wording } = dmsiteSearch;
  const { filterPanel, open, paging, queryOf, resultList, search } = dmsiteSearch;
  const PAUSE = 120;
  const { about, words } = JSON.parse(byName("data").textContent);

  const t = wording(words);
  const index = open(about, (name) => loadShard(name, about.stamp));
  const tools = { index, t, number, fail };
  let drawResults, drawFilters;
  let turn = 0;

  function fail(error) {
    console.error(error);
    byName("status").textContent = t("find_failed");
    byName("results").removeAttribute("aria-busy");
  }

  /** All that needs no page: the search, and a request for the cards that it will show. */
  async function find(parameters) {
    const query = queryOf(parameters, Object.keys(about.scopes));
    const found = await search(index, query);
    const { start, count } = paging(found.objects.length, parameters, t);
    Promise.allSettled(found.objects.slice(start, start + count).map(index.card));
    return { query, found };
  }

  const first = find(new URLSearchParams(location.search));
  first.catch(() => {}); // It is reported once there is a page to say so.

  async function show(parameters) {
    const mine = ++turn;
    byName("results").setAttribute("aria-busy", "true");
    const { query, found } = await (mine === 1 ? first : find(parameters));
    if (mine !== turn) return;
    const [draw, titles] = await Promise.all([
      drawResults(found, parameters),
      query.filters.collection.length ? index.collections() : undefined,
    ]);
    if (mine !== turn) return;
    draw();
    byName("chips").replaceChildren(...chipsOf(parameters, query, t, titles));
    const total = found.objects.length;
    byName("status").textContent = total ? t("find_count", { n: number(total) }) : t("find_none");
    const advice = total || found.pages.length ? [] : [t("find_advice")];
    const guesses = found.guesses.map((guess) => explainGuess(guess, index, t));
    byName("notice").textContent = [...guesses, ...advice].join(" ");
    byName("results").removeAttribute("aria-busy");
    // The counts wait until the results are on the screen.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
    if (mine === turn) await drawFilters(found, query);
  }

  function start() {
    drawResults = resultList(tools);
    drawFilters = byName("filters") ? filterPanel(byName("filters"), tools) : () => {};
    followAddress((parameters) => show(parameters).catch(fail), PAUSE);
  }

  if (document.readyState !== "loading") start();
  else document.addEventListener("readystatechange", start, { once: true });
})();
