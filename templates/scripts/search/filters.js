// The search page's filters, with their counts. Each is loaded only once it is open.
(() => {
  const { element } = dmsiteSearch;
  const AT_FIRST = 6;
  const AT_A_TIME = 20;
  const BARS = 32;

  function valueList(box, { index, t, number }) {
    const name = box.dataset.filter;
    const [list, among, more] = ["ul", "[data-among]", "[data-more]"].map((selector) =>
      box.querySelector(selector),
    );
    let [values, chosen, shown] = [[], [], AT_FIRST];

    function row({ value, label, count }) {
      const checked = chosen.includes(value);
      const input = element("input", { type: "checkbox", name, value, checked });
      const parts = [element("span", {}, label), " ", element("small", {}, number(count))];
      return element("li", {}, element("label", {}, input, ...parts));
    }

    function draw() {
      const typed = index.squashed(among.value);
      const fitting = typed
        ? values.filter((v) => index.squashed(v.label).includes(typed))
        : values;
      const focused = list.contains(document.activeElement) && document.activeElement.value;
      const rows = fitting.filter(({ value }, n) => n < shown || chosen.includes(value)).map(row);
      list.replaceChildren(...rows);
      if (!rows.length) list.append(element("li", { class: "find-note" }, t("find_no_values")));
      [...list.querySelectorAll("input")].find((input) => input.value === focused)?.focus();
      more.hidden = rows.length === fitting.length;
      among.hidden = !among.value && (shown === AT_FIRST || values.length <= AT_A_TIME);
    }

    among.addEventListener("input", draw);
    more.addEventListener("click", () => {
      shown += AT_A_TIME;
      const before = list.children.length;
      draw();
      list.children[before]?.querySelector("input").focus();
    });

    return async (counts, query) => {
      const titles = name === "collection" ? await index.collections() : new Map();
      chosen = query.filters[name];
      const counted = new Set(counts.map(({ value }) => value));
      const unmet = chosen.filter((v) => !counted.has(v)).map((value) => ({ value, count: 0 }));
      values = [...counts, ...unmet]
        .map((each) => ({ ...each, label: titles.get(each.value) ?? each.value }))
        .sort((a, b) => b.count - a.count);
      draw();
    };
  }

  /** A small chart of when the results date from. A few far-off dates share its first bar. */
  function yearChart(box) {
    return (counts, query) => {
      const spans = counts.map(({ value, count }) => [...value.split(",").map(Number), count]);
      spans.sort((a, b) => a[0] - b[0]);
      const last = spans.reduce((latest, span) => Math.max(latest, span[1]), -Infinity);
      let outliers = spans.reduce((total, span) => total + span[2], 0) / 100;
      const usual = spans.find((span) => {
        outliers -= span[2];
        return outliers < 0;
      });
      const first = usual?.[0];
      const width = (last - first + 1) / BARS;
      const barOf = (year) => Math.max(0, Math.min(BARS - 1, Math.floor((year - first) / width)));
      const heights = new Array(BARS).fill(0);
      for (const [from, to, count] of spans) {
        const [left, right] = [barOf(from), barOf(to + 0.99)];
        for (let bar = left; bar <= right; bar++) heights[bar] += count / (right - left + 1);
      }
      const [left, right] = [barOf(query.from ?? first), barOf((query.to ?? last) + 0.99)];
      const bars = heights.map((height, n) => {
        const bar = element("i", { class: n < left || n > right ? "outside" : "" });
        bar.style.height = `${100 * Math.sqrt(height / (Math.max(...heights) || 1))}%`;
        return bar;
      });
      box.querySelector(".find-chart").replaceChildren(...bars);
      box.querySelector("[name=from]").placeholder = spans.length ? spans[0][0] : "";
      box.querySelector("[name=to]").placeholder = spans.length ? last : "";
      box.querySelector(".find-note").hidden = !(spans[0]?.[0] < 0);
    };
  }

  function pictureSwitch(box, { number }) {
    return (counts, query) => {
      box.querySelector("input").checked = query.filters.picture.length > 0;
      box.querySelector("small").textContent = number(counts[0]?.count ?? 0);
    };
  }

  /** Gives the function that brings the filters up to date with a search. */
  function filterPanel(panel, tools) {
    let latest = null;
    const refreshers = [...panel.querySelectorAll("[data-filter]")].map((box) => {
      const name = box.dataset.filter;
      const draw = ({ years: yearChart, picture: pictureSwitch }[name] ?? valueList)(box, tools);
      async function refresh() {
        const search = latest;
        if (!search || !panel.open || box.open === false) return;
        const counts = await search.found.counts(name);
        if (search === latest) await draw(counts, search.query);
      }
      for (const opened of [box, panel]) {
        opened.addEventListener("toggle", () => refresh().catch(tools.fail));
      }
      return refresh;
    });
    return (found, query) => {
      latest = { found, query };
      return Promise.all(refreshers.map((refresh) => refresh()));
    };
  }

  Object.assign(dmsiteSearch, { filterPanel });
})();
