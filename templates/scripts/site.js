// A picture on another host may be gone. Its frame goes too, which leaves the typographic card.
(() => {
  const FRAMES =
    ".card-picture, .teaser-picture, .map-picture, .featured-picture, .stage-picture, .views > *";

  function drop(image) {
    // A recording or document is worth keeping even without its cover.
    const frame = image.matches?.("img[data-remote]") && image.closest(FRAMES);
    if (frame && !frame.querySelector("audio, video")) frame.remove();
  }

  document.addEventListener("error", (event) => drop(event.target), true);
  for (const image of document.images) {
    if (image.complete && !image.naturalWidth) drop(image);
  }
})();
