// A search as the page's address holds it.
(() => {
  const BOXES = ["who", "what", "when", "where"];
  const FILTERS = ["collection", "type", "maker", "place", "material", "keyword", "picture"];

  /** A scope's name in an address: Dublin Core's `type` is not the filter of that name. */
  const scopeParameter = (scope) => (BOXES.includes(scope) ? scope : `dc.${scope}`);

  function yearOf(text) {
    const digits = (text ?? "").normalize("NFKC").replace("−", "-").trim();
    return /^-?\d+$/.test(digits) ? Number(digits) : undefined;
  }

  /** The engine's query for these URLSearchParams. */
  function queryOf(parameters, scopeNames) {
    const scopes = scopeNames.map((s) => [s, parameters.get(scopeParameter(s))]);
    const years = [yearOf(parameters.get("from")), yearOf(parameters.get("to"))];
    const [from, to] = years[0] > years[1] ? years.reverse() : years;
    return {
      q: parameters.get("q") ?? "",
      scopes: Object.fromEntries(scopes.filter(([, text]) => text)),
      filters: Object.fromEntries(FILTERS.map((f) => [f, parameters.getAll(f).filter(Boolean)])),
      from,
      to,
      sort: parameters.get("sort") ?? "",
    };
  }

  Object.assign(dmsiteSearch, { queryOf, scopeParameter });
})();
