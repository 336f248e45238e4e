// The bundled outline of the world, as Leaflet layers.
(() => {
  // Leaflet would draw a line that crosses the 180th meridian back across the whole map.
  function unbroken(line, shift) {
    let previous = line[0][0];
    return line.map(([lon, lat]) => {
      previous = lon + 360 * Math.round((previous - lon) / 360);
      return [lat, previous + shift];
    });
  }

  // Chukotka belongs to a shape that starts at either side of that meridian.
  function shapesNear(lines, centre) {
    return [-360, 0, 360]
      .flatMap((shift) => lines.map((line) => unbroken(line, shift)))
      .filter((line) => line.some(([, lon]) => Math.abs(lon - centre) < 270));
  }

  function closedAtPole(ring) {
    const [first, last] = [ring[0], ring.at(-1)];
    const circlesThePole = Math.abs(first[1] - last[1]) > 180;
    return circlesThePole ? [...ring, [-90, last[1]], [-90, first[1]]] : ring;
  }

  window.dmsiteOutline = (map, world, centre) => {
    // Below the tiles, so that it shows only where they fail to load.
    map.createPane("outline").style.zIndex = 150;
    const options = { renderer: L.svg({ pane: "outline", padding: 0.6 }), interactive: false };
    const land = topojson.feature(world, world.objects.land).features[0].geometry.coordinates;
    const borders = topojson.mesh(world, world.objects.countries, (a, b) => a !== b).coordinates;
    const coasts = shapesNear(land.flat(), centre).map((ring) => [closedAtPole(ring)]);
    L.polygon(coasts, { ...options, className: "map-land" }).addTo(map);
    L.polyline(shapesNear(borders, centre), { ...options, className: "map-border" }).addTo(map);
  };
})();
