// Files come in by being dropped, with their folders, or chosen.

import { button, h, icon } from "./dom.js";

const settled = (start) => new Promise(start);

/** Resolves with [path, file] pairs. */
async function filesOf(entry, folder = "") {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) return [[folder + entry.name, await settled((...to) => entry.file(...to))]];
  const reader = entry.createReader();
  const found = [];
  for (;;) {
    const some = await settled((...to) => reader.readEntries(...to));
    if (!some.length) return found;
    for (const child of some) found.push(...(await filesOf(child, `${folder}${entry.name}/`)));
  }
}

async function dropped(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  if (!entries.length) return [...transfer.files].map((file) => [file.name, file]);
  const found = (await Promise.all(entries.map((entry) => filesOf(entry)))).flat();
  // One folder stands for what is in it.
  const folder = entries.length === 1 && entries[0].isDirectory ? `${entries[0].name}/` : "";
  return found.map(([path, file]) => [path.slice(folder.length), file]);
}

export function acceptDrops(element, take) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  element.addEventListener("dragover", (event) => {
    if (hasFiles(event)) element.classList.add("receiving");
  });
  element.addEventListener("dragleave", () => element.classList.remove("receiving"));
  element.addEventListener("drop", async (event) => {
    element.classList.remove("receiving");
    if (hasFiles(event)) await take(await dropped(event.dataTransfer));
  });
  return element;
}

export function fileButton(label, take, options) {
  const onchange = () => {
    const files = [...input.files].map((file) => [file.name, file]);
    input.value = "";
    return files.length && take(files);
  };
  const input = h("input", { type: "file", multiple: true, hidden: true, onchange });
  return [button(label, () => input.click(), options), input];
}

export const dropZone = (symbol, text, ...rest) =>
  h("div.drop-zone", icon(symbol), h("p", text), rest);
