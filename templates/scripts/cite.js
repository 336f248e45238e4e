// Adds copying and downloading to "Cite this", which reads well without them.
(() => {
  const panel = document.querySelector("details.cite");
  if (!panel) return;
  const [copy, copied, download] = panel.dataset.words.split("|");
  const FILES = {
    BibTeX: ["bib", "application/x-bibtex", "\n"],
    RIS: ["ris", "application/x-research-info-systems", "\r\n"],
  };

  function copyButton(source, format) {
    const button = document.createElement("button");
    const label = `${copy} ${format}`.trim();
    button.type = "button";
    button.textContent = label;
    button.setAttribute("aria-live", "polite");
    button.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(source.textContent);
      } catch {
        // Plain http has no clipboard; the text is at least left selected.
        getSelection().selectAllChildren(source);
        if (!document.execCommand("copy")) return;
      }
      button.textContent = copied;
      setTimeout(() => button.replaceChildren(label), 2000);
    });
    return button;
  }

  function downloadLink(source, format) {
    const [suffix, type, lineEnd] = FILES[format];
    const page = location.pathname.split("/").pop();
    const link = document.createElement("a");
    const text = `${source.textContent}\n`.replaceAll("\n", lineEnd);
    link.href = `data:${type};charset=utf-8,${encodeURIComponent(text)}`;
    link.download = `${page.replace(/\.html$/, "")}.${suffix}`;
    link.textContent = `${download} .${suffix}`;
    return link;
  }

  for (const source of panel.querySelectorAll("p, pre")) {
    const format = source.closest("figure")?.querySelector("figcaption").textContent ?? "";
    const tools = document.createElement("div");
    tools.className = "cite-tools";
    tools.append(copyButton(source, format));
    if (format in FILES) tools.append(downloadLink(source, format));
    source.after(tools);
  }
})();
