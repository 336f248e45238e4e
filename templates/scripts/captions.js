// Names each film's captions in their own language, and shows those in the page's language.
(() => {
  const primary = (tag) => tag.split("-")[0].toLowerCase();
  const language = primary(document.documentElement.lang);
  for (const film of document.querySelectorAll("video")) {
    const tracks = [...film.querySelectorAll("track")];
    for (const track of tracks) {
      // A page on file:// may not load a track's file.
      if (location.protocol === "file:" && track.dataset.inline) track.src = track.dataset.inline;
      const names = new Intl.DisplayNames(track.srclang, { type: "language" });
      track.label = names.of(track.srclang);
    }
    const wanted = tracks.find((track) => primary(track.srclang) === language);
    if (wanted) wanted.track.mode = "showing";
  }
})();
