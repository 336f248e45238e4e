// Shows a hard word's meaning below it. Loaded at the first tap, with the meanings.
(() => {
  const shared = window.dmsiteChildren;
  const bubble = Object.assign(document.createElement("div"), { className: "word-meaning" });
  bubble.setAttribute("role", "dialog");
  bubble.tabIndex = -1;
  let opener;

  function close(isByReader) {
    opener?.setAttribute("aria-expanded", false);
    if (isByReader) opener?.focus();
    opener = null;
    bubble.remove();
  }

  shared.explain = (word, entry) => {
    const wasOpen = opener === word;
    close();
    if (wasOpen) return;
    opener = word;
    const [term, meaning] = shared.meanings[entry]; // HTML that the build has escaped.
    bubble.innerHTML = `<strong>${term}</strong><p>${meaning}</p><button class="button"></button>`;
    bubble.lastChild.append(shared.words.helper_close);
    bubble.lastChild.onclick = () => close(true);
    bubble.ariaLabel = bubble.firstChild.textContent;
    word.setAttribute("aria-expanded", true);
    document.body.append(bubble);
    const { left, bottom } = word.getBoundingClientRect();
    const room = document.documentElement.clientWidth - bubble.offsetWidth - 8;
    bubble.style.left = `${Math.max(8, Math.min(left - 24, room))}px`;
    bubble.style.top = `${bottom + scrollY + 10}px`;
    bubble.focus();
  };

  addEventListener("keydown", (event) => event.key === "Escape" && close(true));
  addEventListener(
    "click",
    (event) => event.target.closest(".word-meaning, .hard-word") || close(),
  );
})();
