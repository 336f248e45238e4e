// Opens any <a data-zoom href="LARGEST PICTURE"> in a full-screen viewer. Optional attributes:
// data-tiles (a IIIF service, with its data-width and data-height) and data-region ("x,y,w,h" in
// percent). OpenSeadragon and the viewer's styles are fetched when it is first opened.
(() => {
  const script = document.currentScript;
  const words = JSON.parse(script.dataset.words);
  const TILE = 512;
  const ZOOM_STEP = 1.6;
  const PAN_STEP = 0.15;
  const SWIPE_PIXELS = 60;
  const ICONS = {
    previous: "M15 5l-7 7 7 7",
    out: "M5 12h14",
    whole: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
    in: "M5 12h14M12 5v14",
    next: "M9 5l7 7-7 7",
    close: "M6 6l12 12M18 6L6 18",
  };
  const ACTIONS = {
    previous: () => turn(-1),
    out: () => zoom(1 / ZOOM_STEP),
    whole: () => viewer.viewport.goHome(isStill()),
    in: () => zoom(ZOOM_STEP),
    next: () => turn(1),
    close: () => dialog.close(),
  };
  const KEYS = {
    "+": "in",
    "=": "in",
    "-": "out",
    0: "whole",
    PageUp: "previous",
    PageDown: "next",
  };
  const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  let loading, dialog, viewer, opener;
  let views = [];
  let shown = 0;

  const isStill = () => matchMedia("(prefers-reduced-motion: reduce)").matches;
  const addressOf = (link) => link.dataset.zoom || link.href;
  const part = (name) => dialog.querySelector(`.zoom-${name}`);
  const isWhole = () => viewer.viewport.getZoom() < viewer.viewport.getHomeZoom() * 1.02;

  function fetched(tag, properties) {
    return new Promise((onload, onerror) => {
      document.head.append(
        Object.assign(document.createElement(tag), properties, { onload, onerror }),
      );
    });
  }

  function load() {
    const beside = (path) => new URL(path, script.src).href;
    loading ??= Promise.all([
      fetched("script", { src: beside("../vendor/openseadragon.js") }),
      fetched("link", { rel: "stylesheet", href: beside("../styles/zoom.css") }),
    ]).then(createDialog);
    return loading;
  }

  function button(name) {
    const element = document.createElement("button");
    element.type = "button";
    element.className = `zoom-${name}`;
    element.title = element.ariaLabel = words[`zoom_${name}`];
    element.innerHTML = `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`;
    element.addEventListener("click", ACTIONS[name]);
    return element;
  }

  function createDialog() {
    dialog = document.createElement("dialog");
    dialog.className = "zoom-viewer";
    dialog.ariaLabel = words.zoom_viewer;
    dialog.innerHTML =
      '<div class="zoom-stage"></div><p class="zoom-status" role="status"></p>' +
      '<div class="zoom-bar"><p class="zoom-label" aria-live="polite">' +
      '<span class="zoom-count"></span> <span class="zoom-caption"></span></p>' +
      '<div class="zoom-controls"></div></div><p id="zoom-help" hidden></p>';
    dialog.querySelector("#zoom-help").textContent = words.zoom_help;
    part("controls").append(...["previous", "out", "whole", "in", "next"].map(button));
    dialog.append(button("close"));
    dialog.addEventListener("keydown", onKey);
    // Chromium would take a swipe for a fling, and spend the next tap on stopping it.
    part("stage").addEventListener("touchmove", (event) => event.preventDefault());
    dialog.addEventListener("close", () => {
      if (dialog.open) return; // Opened again before this event came.
      viewer.close();
      opener.focus({ preventScroll: true });
    });
    document.body.append(dialog);
  }

  function createViewer() {
    const created = OpenSeadragon({
      element: part("stage"),
      drawer: "canvas", // WebGL refuses pictures from file:// and from other hosts.
      showNavigationControl: false,
      keyboardNavEnabled: false,
      animationTime: isStill() ? 0 : 0.5,
      minZoomImageRatio: 1,
      visibilityRatio: 1,
      maxZoomPixelRatio: 2 * devicePixelRatio,
      constrainDuringPan: true,
      gestureSettingsTouch: { pinchRotate: false },
    });
    created.canvas.setAttribute("role", "img");
    created.canvas.setAttribute("aria-describedby", "zoom-help");
    created.addHandler("open", onOpen);
    created.addHandler("open-failed", () => tell(words.zoom_failed));
    created.addHandler("tile-load-failed", () => tell(words.zoom_failed));
    created.addHandler("tile-loaded", () => tell(""));
    created.addHandler("tile-drawing", ({ context }) => {
      context.imageSmoothingQuality = "high";
    });
    let pressed = null;
    created.addHandler("canvas-press", (event) => {
      pressed = event.pointerType === "touch" && isWhole() ? event.position : null;
    });
    created.addHandler("canvas-pinch", () => {
      pressed = null;
    });
    created.addHandler("canvas-release", (event) => {
      const moved = pressed ? event.position.x - pressed.x : 0;
      if (Math.abs(moved) > SWIPE_PIXELS) turn(-Math.sign(moved));
    });
    return created;
  }

  function tell(text) {
    part("status").textContent = text;
  }

  function sourceOf(link) {
    const { tiles, width, height } = link.dataset;
    if (!tiles) return { type: "image", url: addressOf(link) };
    // What info.json says, which a page on file:// could not fetch.
    const scaleFactors = [1];
    while (Math.max(width, height) > TILE * scaleFactors.at(-1)) {
      scaleFactors.push(scaleFactors.at(-1) * 2);
    }
    return {
      "@context": "http://iiif.io/api/image/3/context.json",
      protocol: "http://iiif.io/api/image",
      profile: "level0",
      id: new URL(tiles, document.baseURI).href.replace(/\/$/, ""),
      width: Number(width),
      height: Number(height),
      tiles: [{ width: TILE, scaleFactors }],
    };
  }

  function captionOf(link) {
    const caption = link.closest("figure")?.querySelector("figcaption")?.cloneNode(true);
    for (const reading of caption?.querySelectorAll("rt, rp") ?? []) reading.remove();
    return (caption?.textContent.trim() || link.querySelector("img")?.alt) ?? "";
  }

  function show(number) {
    shown = number;
    const link = views[shown];
    part("previous").hidden = part("next").hidden = views.length < 2;
    part("count").textContent = views.length < 2 ? "" : `${shown + 1} / ${views.length}`;
    part("caption").textContent = captionOf(link);
    viewer.canvas.ariaLabel = link.querySelector("img")?.alt || words.zoom_viewer;
    tell(words.zoom_loading);
    viewer.open({ tileSource: sourceOf(link) });
  }

  function onOpen() {
    const { viewport } = viewer;
    const size = viewer.world.getItemAt(0).getContentSize();
    // The whole view of a small picture is its true size, and not the whole screen's.
    viewport.defaultZoomLevel = 0;
    const twiceTrueSize = viewport.imageToViewportZoom(2);
    if (twiceTrueSize < viewport.getHomeZoom()) viewport.defaultZoomLevel = twiceTrueSize / 2;
    viewport.goHome(true);
    const region = views[shown].dataset.region?.split(/[ ,]+/).map((n) => n / 100);
    if (region?.length === 4 && region.every(Number.isFinite)) {
      const pixels = region.map((share, n) => share * (n % 2 ? size.y : size.x));
      viewport.fitBoundsWithConstraints(viewport.imageToViewportRectangle(...pixels), true);
    }
  }

  function turn(step) {
    if (views.length > 1) show((shown + step + views.length) % views.length);
  }

  function zoom(factor) {
    viewer.viewport.zoomBy(factor, null, isStill()).applyConstraints(isStill());
  }

  function onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (KEYS[event.key]) {
      ACTIONS[KEYS[event.key]]();
    } else if (!arrow) {
      return;
    } else if (isWhole()) {
      if (arrow[0]) turn(arrow[0]);
    } else {
      const step = viewer.viewport.getBounds().width * PAN_STEP;
      const by = new OpenSeadragon.Point(...arrow).times(step);
      viewer.viewport.panBy(by, isStill()).applyConstraints(isStill());
    }
    event.preventDefault();
  }

  function open(link) {
    opener = link;
    // A picture that is linked twice is one view.
    const key = (view) => `${addressOf(view)} ${view.dataset.region}`;
    const links = [...document.querySelectorAll("a[data-zoom]"), link];
    views = [...new Map(links.map((view) => [key(view), view])).values()];
    if (!dialog.open) dialog.showModal();
    viewer ??= createViewer();
    show(views.indexOf(link));
    viewer.canvas.focus();
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest?.("a[data-zoom]");
    const wantsTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!link || wantsTab || event.defaultPrevented || !window.HTMLDialogElement) return;
    event.preventDefault();
    load().then(
      () => open(link),
      () => location.assign(link.href),
    );
  });
})();
