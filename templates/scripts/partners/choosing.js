// The list of museums: which are chosen, and what each has answered.
(() => {
  const { changed, element, number } = dmsiteSearch;
  const { foreign, stateOf } = dmsitePartners;
  const NONE = "none"; // No `in` at all means every museum.
  const WORTH_RETRYING = ["down", "late", "malformed"]; // It may have been republished.

  /** `edit(change)` changes the search's parameters, and `retry(museum)` asks one again. */
  function museumList(panel, t, { edit, retry }) {
    const museums = [...panel.querySelectorAll("[data-museum]")].map((row) => ({
      id: row.dataset.museum,
      url: row.dataset.url,
      name: row.dataset.name,
      overdue: 0,
      row,
      box: row.querySelector("input"),
    }));
    const groups = [...panel.querySelectorAll("legend input")].map((box) => ({
      box,
      members: museums.filter(({ row }) => box.closest("fieldset").contains(row)),
    }));

    function choose(next, ids) {
      next.delete("in");
      if (ids.length === museums.length) return;
      for (const id of ids.length ? ids : [NONE]) next.append("in", id);
    }

    panel.addEventListener("change", ({ target }) => {
      const group = groups.find(({ box }) => box === target);
      for (const { box } of group?.members ?? []) box.checked = target.checked;
      const ids = museums.filter(({ box }) => box.checked).map(({ id }) => id);
      edit((next) => choose(next, ids));
    });
    for (const museum of museums) {
      museum.row.querySelector("button").addEventListener("click", () => {
        museum.box.focus(); // The button is about to be hidden.
        retry(museum);
      });
    }

    /** Ticks the museums that the parameters name, and gives them. */
    function chosenBy(parameters) {
      const ids = parameters.getAll("in");
      for (const { id, box } of museums) box.checked = !ids.length || ids.includes(id);
      for (const { box, members } of groups) {
        box.checked = members.every((member) => member.box.checked);
        box.indeterminate = !box.checked && members.some((member) => member.box.checked);
      }
      return museums.filter(({ box }) => box.checked);
    }

    /** A count is a link to that museum's hits alone. */
    function countOf({ id, name }, total, parameters) {
      const n = number(total);
      if (!total) return n;
      const href = `?${changed(parameters, (next) => choose(next, [id]))}`;
      return element("a", { href, "aria-label": t("partners_only", { n, museum: name }) }, n);
    }

    function drawRow(museum, answer, parameters) {
      const part = (name) => museum.row.querySelector(`.museum-${name}`);
      const state = answer ? stateOf(answer) : "unchosen";
      const found = !answer?.failure && answer?.found;
      const count = found ? countOf(museum, found.objects.length, parameters) : "";
      if (!part("count").firstChild?.isEqualNode(count.nodeType ? count : null)) {
        part("count").replaceChildren(count);
      }
      museum.row.dataset.state = state;
      part("state").textContent = t(`partners_state_${state}`) ?? "";
      part("help").hidden = !answer?.failure;
      museum.row.querySelector("button").hidden = !WORTH_RETRYING.includes(state);
      if (answer?.catalogue) {
        const { description, index } = answer.catalogue;
        const lang = foreign(index.about.language);
        part("about").replaceChildren(element("span", { lang }, description));
      }
    }

    function draw(answers, parameters) {
      for (const museum of museums) {
        const answer = answers.find((one) => one.museum === museum);
        drawRow(museum, answer, parameters);
      }
    }

    return { chosenBy, draw };
  }

  Object.assign(dmsitePartners, { museumList });
})();
