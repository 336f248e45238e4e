// The map of places: clustered markers on an outline of the world, or on the museum's tiles.
(async () => {
  const SETTLING_TIME = 350; // Longer than markers take to move.
  const frame = document.querySelector(".map-frame");
  const canvas = frame.querySelector(".map-canvas");
  const { tiles, credit } = frame.dataset;
  const words = JSON.parse(frame.dataset.words);
  const boxes = [...frame.querySelectorAll(".map-legend input")];
  const animate = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  const size = frame.matches(".map-simple") ? 52 : 36;
  frame.style.setProperty("--marker", `${size}px`);

  const say = (key, values = {}) =>
    words[`map_${key}`].replace(/\{(\w+)\}/g, (_, name) => values[name] ?? "");

  // The middle of the shortest way round, so that Japan and Hawaii stand side by side.
  function middleLongitude(longitudes) {
    const sorted = Float64Array.from(longitudes).sort();
    let [gap, west] = [sorted[0] + 360 - sorted.at(-1), sorted[0]];
    for (let n = 1; n < sorted.length; n++) {
      if (sorted[n] - sorted[n - 1] > gap) [gap, west] = [sorted[n] - sorted[n - 1], sorted[n]];
    }
    return west + (360 - gap) / 2;
  }

  // An icon that is a named button. Its HTML holds only numbers and the names of kinds.
  function icon(className, html, label, picture) {
    const made = L.divIcon({ className, html, iconSize: [size, size] });
    made.createIcon = (old) => {
      const element = L.DivIcon.prototype.createIcon.call(made, old);
      element.title = label;
      element.setAttribute("aria-label", label);
      if (picture) element.prepend(dmsiteThumbnail(picture));
      return element;
    };
    return made;
  }

  const mark = (kind) => `<span class="map-mark map-${kind}"></span>`;
  const brief = new Intl.NumberFormat(document.documentElement.lang, { notation: "compact" });

  function clusterIcon(cluster) {
    const spots = cluster.getAllChildMarkers().map((marker) => marker.options.spot);
    const n = spots.reduce((sum, spot) => sum + spot.count, 0);
    const kinds = boxes
      .map((box) => box.value)
      .filter((kind) => spots.some((s) => s.kind === kind));
    const marks = boxes.length > 1 ? `<i>${kinds.map(mark).join("")}</i>` : "";
    const picture = spots.find((spot) => spot.picture)?.picture;
    return icon("map-cluster", `<b>${brief.format(n)}</b>${marks}`, say("cluster", { n }), picture);
  }

  function markerOf([lat, lon, kind, name, count, page, position, picture]) {
    const spot = { kind, name, place: name || `${lat}, ${lon}`, count, page, position, picture };
    const label = say("marker", { place: spot.place, kind: say(kind), n: count });
    const html = mark(kind) + (count > 1 ? `<b>${brief.format(count)}</b>` : "");
    const near = lon + 360 * Math.round((centre - lon) / 360);
    return L.marker([lat, near], { spot, icon: icon("map-marker", html, label, picture) });
  }

  async function open(marker) {
    const { spot } = marker.options;
    // Without its items a popup still links to the list.
    const page = await dmsiteMapLoad(`${spot.page}`, `map/${spot.page}.js`).catch(() => []);
    const content = dmsitePopup(spot, page[spot.position] ?? [], say);
    const maxWidth = Math.min(320, canvas.clientWidth - 70);
    const popup = L.popup({ minWidth: Math.min(220, maxWidth), maxWidth, offset: [0, -8] });
    popup.setLatLng(marker.getLatLng()).setContent(content).openOn(map);
    popup.getElement().querySelector("[role=button]").setAttribute("aria-label", say("close"));
    content.focus({ preventScroll: true });
    popup.on("remove", () => {
      const isInLegend = boxes.includes(document.activeElement);
      if (!isInLegend) (marker.getElement() ?? canvas).focus({ preventScroll: true });
    });
  }

  function showChosen() {
    const chosen = boxes.filter((box) => box.checked).map((box) => box.value);
    map.closePopup();
    clusters.clearLayers();
    clusters.addLayers(markers.filter((marker) => chosen.includes(marker.options.spot.kind)));
  }

  function showWhole() {
    const bounds = L.latLngBounds(markers.map((marker) => marker.getLatLng()));
    // A single town on the bare outline needs some coast around it.
    const maxZoom = tiles ? 15 : markers.length > 20 ? 11 : 7;
    map.fitBounds(bounds, { padding: [size, size * 1.3], maxZoom, animate: false });
  }

  function addControls() {
    const titles = { zoomInTitle: say("zoom_in"), zoomOutTitle: say("zoom_out") };
    const bar = L.control.zoom(titles).addTo(map).getContainer();
    const whole = L.DomUtil.create("a", "map-whole", bar);
    Object.assign(whole, { href: "#", role: "button", title: say("whole") });
    whole.ariaLabel = whole.title;
    L.DomEvent.disableClickPropagation(whole).on(whole, "click", (event) => {
      event.preventDefault();
      showWhole();
    });
    L.control.scale({ imperial: false }).addTo(map);
  }

  function onKey(event) {
    if (event.key === "Escape") map.closePopup();
    if (![" ", "Enter"].includes(event.key) || event.target.role !== "button") return;
    event.preventDefault();
    event.target.click();
    // A cluster is gone once it has opened.
    if (event.target.matches(".map-cluster")) canvas.focus({ preventScroll: true });
  }

  const world = dmsiteMapLoad("world", frame.dataset.world);
  const rows = await dmsiteMapLoad("spots", "map/spots.js");
  const centre = middleLongitude(rows.map((row) => row[1]));
  const markers = rows.map(markerOf);
  const map = L.map(canvas, {
    // The outline goes once and a half round the world: 384 pixels at zoom 0.
    // The limit must be whole, or the clusterer loses its lone markers.
    minZoom: Math.max(0, Math.floor(Math.log2(canvas.clientWidth / 384))),
    maxZoom: 18,
    zoomSnap: tiles ? 1 : 0.25,
    maxBounds: L.latLngBounds([-86, centre - 270], [89.9, centre + 270]),
    zoomControl: false,
    attributionControl: false,
    scrollWheelZoom: false,
    zoomAnimation: animate,
    fadeAnimation: false,
    inertia: animate,
  });
  const clusters = L.markerClusterGroup({
    animate,
    iconCreateFunction: clusterIcon,
    maxClusterRadius: size * (markers.length > 100 ? 1.7 : 1.35),
    showCoverageOnHover: false,
    spiderfyDistanceMultiplier: size / 24,
  });
  showWhole();
  addControls();
  if (tiles) {
    L.tileLayer(tiles).addTo(map);
    L.control.attribution({ prefix: false }).addAttribution(credit).addTo(map);
  } else {
    let settling;
    map.on("moveend layeradd layerremove", () => {
      clearTimeout(settling);
      settling = setTimeout(dmsiteNames, SETTLING_TIME, map);
    });
  }
  clusters.on("click", (event) => open(event.layer)).addTo(map);
  showChosen();
  for (const box of boxes) box.addEventListener("change", showChosen);
  canvas.addEventListener("keydown", onKey);
  // The wheel scrolls the page until the visitor has chosen the map.
  canvas.addEventListener("focusin", () => map.scrollWheelZoom.enable());
  canvas.addEventListener("focusout", () => map.scrollWheelZoom.disable());
  dmsiteOutline(map, await world, centre);
})();
