// What a marker shows when it is opened.
(() => {
  function element(tag, className, ...children) {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
  }

  // The build has escaped these, and given them their ruby and language.
  function markup(className, html) {
    return Object.assign(element("span", className), { innerHTML: html });
  }

  window.dmsiteThumbnail = (path) => {
    const picture = Object.assign(new Image(), { alt: "", referrerPolicy: "no-referrer" });
    picture.onerror = () => picture.remove();
    picture.src = /^https?:/i.test(path) ? path : document.documentElement.dataset.root + path;
    return picture;
  };

  function row(item) {
    const words = element(
      "span",
      "",
      markup("map-title", item.title),
      markup("map-date", item.date),
    );
    const link = Object.assign(element("a", "", words), { href: item.href });
    if (item.picture) link.prepend(dmsiteThumbnail(item.picture));
    return element("li", "", link);
  }

  window.dmsitePopup = (spot, items, say) => {
    const mark = element("span", `map-mark map-${spot.kind}`);
    const box = element(
      "div",
      "map-popup",
      element("p", "map-kind", mark, say(spot.kind)),
      element("h2", "", spot.place),
      element("ul", "map-items", ...items.map(row)),
    );
    if (spot.count > items.length) {
      const list = spot.page === 1 ? "" : `map_${spot.page}.html`;
      const all = element("a", "map-all", say("all", { n: spot.count }));
      box.append(Object.assign(all, { href: `${list}#spot-${spot.position}` }));
    }
    box.tabIndex = -1;
    box.setAttribute("role", "dialog");
    box.setAttribute("aria-label", spot.place);
    return box;
  };
})();
