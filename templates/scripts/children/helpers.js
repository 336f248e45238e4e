// The ruby switch and "read to me". The edition's own script has set `dmsiteChildren`.
(() => {
  const shared = window.dmsiteChildren;
  const { words } = shared;
  const main = document.querySelector("main") ?? document.body;
  const bar = Object.assign(document.createElement("div"), { className: "helpers" });
  const primary = (tag) => tag.toLowerCase().split(/[-_]/)[0];
  const languageOf = (element) => element.closest("[lang]").lang;

  // The page's text: each block's element with its text nodes and whole <ruby> elements.
  function blocks(skipped) {
    const found = [];
    const visit = (element, block) => {
      for (const node of element.childNodes) {
        if (node.nodeType === Node.TEXT_NODE || node.localName === "ruby") {
          if (found.at(-1)?.element !== block) found.push({ element: block, nodes: [] });
          found.at(-1).nodes.push(node);
        } else if (node.localName === "br" || node.matches?.(`${skipped}, script, noscript`)) {
          found.push({ element: null, nodes: [] });
        } else if (node.matches) {
          const isInline = getComputedStyle(node).display.startsWith("inline") && !node.lang;
          visit(node, isInline ? block : node);
        }
      }
    };
    visit(main, main);
    return found.filter((block) => block.element);
  }

  function button(icon, label) {
    const element = document.createElement("button");
    element.innerHTML = `<svg viewBox="0 0 24 24" aria-hidden="true">${icon}</svg>`;
    element.append(label);
    bar.append(element);
    if (!bar.isConnected) main.prepend(bar);
    return element;
  }

  function addRubySwitch() {
    const icon = '<rect x="1" y="6" width="22" height="12" rx="6"/><circle cx="17" cy="12" r="3"/>';
    const control = button(icon, words.helper_ruby);
    const set = (isOn) => {
      control.setAttribute("aria-checked", isOn);
      document.documentElement.classList.toggle("no-ruby", !isOn);
    };
    control.setAttribute("role", "switch");
    set(stored((storage) => storage.getItem("dmsite-ruby")) !== "off");
    control.onclick = () => {
      const isOn = control.getAttribute("aria-checked") !== "true";
      set(isOn);
      stored((storage) => storage.setItem("dmsite-ruby", isOn ? "on" : "off"));
    };
  }

  function stored(use) {
    try {
      return use(localStorage);
    } catch {
      return null; // Storage is forbidden, so the choice lasts for this page only.
    }
  }

  // A voice that is not on the device would send the text to another host.
  function voiceFor(tag) {
    const voices = speechSynthesis.getVoices().filter((voice) => voice.localService !== false);
    const alike = voices.filter((voice) => primary(voice.lang) === primary(tag));
    return alike.find((v) => v.lang === tag) ?? alike.find((v) => v.default) ?? alike[0];
  }

  function addReader() {
    if (!voiceFor(languageOf(main))) return;
    speechSynthesis.removeEventListener("voiceschanged", addReader);
    const icon = '<path d="M3 9v6h4l5 4V5L7 9zM16 9a4 4 0 0 1 0 6M19 6a8 8 0 0 1 0 12"/>';
    const control = button(icon, words.helper_read);
    let speaking = null;
    const mark = (element) => {
      document.querySelector(".being-read")?.classList.remove("being-read");
      element?.classList.add("being-read");
      control.lastChild.data = element ? words.helper_stop : words.helper_read;
    };
    const stop = () => {
      speaking = null;
      speechSynthesis.cancel();
      mark();
    };
    const say = (queue) => {
      if (!queue.length) return stop();
      const { element, nodes } = queue.shift();
      const text = nodes.map((node) => (node.querySelector?.("rt") ?? node).textContent).join("");
      const voice =
        text.trim() && element.checkVisibility?.() !== false && voiceFor(languageOf(element));
      if (!voice) return say(queue);
      const utterance = new SpeechSynthesisUtterance(text.trim());
      speaking = Object.assign(utterance, { voice, lang: voice.lang, rate: 0.9 });
      utterance.onend = () => speaking === utterance && say(queue);
      utterance.onerror = () => speaking === utterance && stop();
      mark(element);
      speechSynthesis.speak(utterance);
    };
    const asides =
      ".helpers, nav, form, small, .button, .credit, .record-rights, .page-object .shelf";
    control.onclick = () => (speaking ? stop() : say(blocks(asides)));
    addEventListener("pagehide", stop);
    addEventListener("keydown", (event) => event.key === "Escape" && speaking && stop());
  }

  Object.assign(shared, { blocks, primary, languageOf });
  // Japanese pages may gain ruby later, as search results do.
  if (document.querySelector("ruby") || primary(languageOf(main)) === "ja") addRubySwitch();
  if (window.speechSynthesis) {
    speechSynthesis.addEventListener("voiceschanged", addReader);
    addReader();
  }
})();
