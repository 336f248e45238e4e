// The outline has no towns, so the catalogue's own place names show visitors where they are.
(() => {
  const JAPANESE_TOWN =
    /^(?:東京都|北海道|..府|.{2,3}県)?\s*(?:.{1,4}郡)?(.{1,5}?[市区]|.{1,4}?[町村])/;
  const LONGEST = 24;

  const townOf = (place) => place.match(JAPANESE_TOWN)?.[1] ?? place.split(",")[0];

  // The town that most of a marker's or cluster's objects share, and how many do.
  function nameOf(layer) {
    const counts = new Map();
    let total = 0;
    for (const { options } of layer.getAllChildMarkers?.() ?? [layer]) {
      const town = townOf(options.spot.name);
      counts.set(town, (counts.get(town) ?? 0) + options.spot.count);
      total += options.spot.count;
    }
    const [name, count] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best));
    return { name: 2 * count > total && name.length <= LONGEST ? name : "", count };
  }

  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

  // Writes each name once, on whichever side of its fullest marker has room.
  window.dmsiteNames = (map) => {
    const shown = [];
    map.eachLayer((layer) => {
      const icon = layer instanceof L.Marker && layer.getElement();
      if (icon) shown.push({ icon, ...nameOf(layer) });
    });
    for (const label of map.getContainer().querySelectorAll(".map-name")) label.remove();
    const taken = shown.map(({ icon }) => icon.getBoundingClientRect());
    const written = new Set([""]);
    for (const { icon, name } of shown.sort((a, b) => b.count - a.count)) {
      if (written.has(name)) continue;
      const label = L.DomUtil.create("span", "map-name", icon);
      label.dataset.name = name;
      const fits = ["right", "left", "above"].some((side) => {
        label.dataset.side = side;
        const box = label.getBoundingClientRect();
        return !taken.some((other) => meet(box, other)) && taken.push(box);
      });
      if (fits) written.add(name);
      else label.remove();
    }
  };
})();
