// One search put to several museums. No museum's trouble holds up the others for long.
(() => {
  const { search } = dmsiteSearch;
  const { openCatalogue } = dmsitePartners;
  const PATIENCE = 1500; // Milliseconds, after which the list is drawn without a museum.
  const LONGEST_VALUE = 300;
  const NEVER = new Promise(() => {});

  /** "waiting", "slow", "answered", or the reason why the museum cannot be searched. */
  function stateOf({ museum, found, failure }) {
    if (failure) return failure;
    if (museum.overdue) return "slow";
    return found ? "answered" : "waiting";
  }

  const isPending = (answer) => ["waiting", "slow"].includes(stateOf(answer));

  /**
   * Each answer is { museum, catalogue, found, failure }. `changed()` is called whenever a state
   * changes. A museum keeps its catalogue, or the failure to open it, from search to search.
   */
  function inquire(museums, query, changed) {
    const answers = museums.map((museum) => ({ museum }));
    let exact = true;

    /** The promise's value. If it fails, the museum is marked and this never settles. */
    const watched = (answer, promise) =>
      promise.catch((error) => {
        answer.failure = error.reason ?? "malformed";
        changed();
        return NEVER;
      });

    /** Likewise, and the museum counts as slow for as long as the promise is overdue. */
    function timed(answer, promise) {
      let isOverdue = false;
      const timer = setTimeout(() => {
        isOverdue = true;
        answer.museum.overdue++;
        changed();
      }, PATIENCE);
      const settled = () => {
        clearTimeout(timer);
        if (!isOverdue) return;
        answer.museum.overdue--;
        setTimeout(changed);
      };
      return watched(answer, promise.finally(settled));
    }

    async function answerOf(museum) {
      museum.opening ??= openCatalogue(museum.url);
      const catalogue = await museum.opening;
      catalogue.refill();
      return { catalogue, found: await search(catalogue.index, { ...query, exact }) };
    }

    async function ask(answer) {
      Object.assign(answer, { found: null, failure: "" });
      Object.assign(answer, await timed(answer, answerOf(answer.museum)));
      changed();
    }

    /**
     * Respells the words, but only if no museum has them as typed: otherwise each museum that
     * lacks "snow" would offer its "show".
     */
    function guess() {
      const isTyped = query.q.trim() || Object.keys(query.scopes).length;
      const answered = answers.filter(({ failure }) => !failure);
      if (!exact || !isTyped || answers.some(isPending)) return;
      if (answered.some(({ found }) => found.objects.length)) return;
      exact = false;
      answered.forEach(ask);
    }

    function retry(museum) {
      museum.opening = null;
      ask(answers.find((answer) => answer.museum === museum));
      changed();
    }

    /** A filter's values with their counts, added up over these answers. */
    async function counts(among, name) {
      const lists = await Promise.all(among.map((one) => watched(one, one.found.counts(name))));
      const totals = new Map();
      for (const { value, count } of lists.flat()) {
        if (value.length <= LONGEST_VALUE) totals.set(value, count + (totals.get(value) ?? 0));
      }
      return Array.from(totals, ([value, count]) => ({ value, count }));
    }

    const card = (answer, position) =>
      timed(answer, answer.catalogue.index.card(answer.found.objects[position]));

    answers.forEach(ask);
    return { answers, card, counts, guess, retry };
  }

  Object.assign(dmsitePartners, { inquire, isPending, stateOf });
})();
