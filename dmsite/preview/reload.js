// Added to each page by the preview alone: reloads after a build, and shows why one failed.
(() => {
  const drawnFrom = document.currentScript.dataset.version;
  const notice = document.createElement("pre");
  notice.setAttribute("role", "alert");
  notice.style.cssText =
    "position:fixed;inset:auto 0 0;z-index:99999;max-height:60vh;overflow:auto;margin:0;" +
    "padding:1.5rem;background:#3b0d0d;color:#fff;font:15px/1.6 monospace;white-space:pre-wrap";
  let builds;

  function hear(event) {
    const { version, errors } = JSON.parse(event.data);
    notice.textContent = errors.join("\n\n");
    if (errors.length) document.body.append(notice);
    else notice.remove();
    if (version !== drawnFrom) location.reload();
  }

  // A browser allows few connections to one host, so tabs out of sight give theirs up.
  function listen() {
    builds?.close();
    if (document.hidden) return;
    builds = new EventSource("/.dmsite/builds");
    builds.onmessage = hear;
  }

  document.addEventListener("visibilitychange", listen);
  listen();
})();
