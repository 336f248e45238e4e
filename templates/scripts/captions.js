// Names captions in their own language, and shows those in the page's language.
(() => {
  const primary = (tag) => tag.split("-")[0].toLowerCase();
  const language = primary(document.documentElement.lang);

  // Browsers draw no captions for sound.
  function showUnder(player, track) {
    const line = document.createElement("p");
    line.className = "medium-cue";
    line.lang = track.language;
    player.after(line);
    track.mode = "hidden";
    track.addEventListener("cuechange", () => {
      const cue = track.activeCues[0];
      if (cue) line.textContent = cue.getCueAsHTML().textContent;
    });
  }

  // The script comes with each player that has captions, and the first run sees to them all.
  for (const player of document.querySelectorAll(":is(audio, video):not([data-captioned])")) {
    player.dataset.captioned = "";
    const tracks = [...player.querySelectorAll("track")];
    for (const track of tracks) {
      // A page on file:// may not load a track's file.
      if (location.protocol === "file:" && track.dataset.inline) track.src = track.dataset.inline;
      const tag = primary(track.srclang);
      if (/^[a-z]{2,3}$/.test(tag)) {
        track.label = new Intl.DisplayNames(tag, { type: "language" }).of(tag);
      }
    }
    const wanted = tracks.find((track) => primary(track.srclang) === language);
    if (player.localName === "audio" && tracks.length)
      showUnder(player, (wanted ?? tracks[0]).track);
    else if (wanted) wanted.track.mode = "showing";
  }
})();
