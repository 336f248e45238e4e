// Opens a museum's catalogue: { index, description, link(card), picture(path), refill() }.
(() => {
  const { loadShard, open, parse, refusal } = dmsiteSearch;
  const { fetcher } = dmsitePartners;
  const isText = (value) => typeof value === "string";
  const primary = (tag) => tag.split("-")[0].toLowerCase();

  /** The path as an address, or nothing if it would leave the fence, which is http(s). */
  function within(fence, path, base = fence) {
    try {
      const { href } = new URL(path, base);
      return href.startsWith(fence) ? href : "";
    } catch {
      return "";
    }
  }

  function editionsIn(text) {
    let site;
    try {
      site = JSON.parse(text);
    } catch {
      // Some hosts answer every unknown address with a page.
      throw refusal(/^\s*</.test(text) ? "missing" : "malformed");
    }
    if (site?.format !== "dmsite-site") throw refusal("malformed");
    if (site.version !== 1) throw refusal("version");
    const isSound = (edition) =>
      isText(edition?.path) && isText(edition.language) && Array.isArray(edition.indexes);
    const { editions } = site;
    if (!Array.isArray(editions) || !editions.length || !editions.every(isSound)) {
      throw refusal("malformed");
    }
    return editions;
  }

  /** One for the general visitor, in the first of these languages that it can be had in. */
  function bestEdition(editions, languages) {
    const general = editions.filter(({ priority }) => priority === 0);
    const choice = general.length ? general : editions;
    const inLanguage = (tag) =>
      choice.find(({ language }) => language.toLowerCase() === tag.toLowerCase()) ??
      choice.find(({ language }) => primary(language) === primary(tag));
    return languages.map(inLanguage).find(Boolean) ?? choice[0];
  }

  async function partnerCatalogue(url, languages) {
    const { href: home, origin } = new URL(url);
    const { text, refill } = fetcher();
    const entry = (address) => text(address, { isEntry: true });
    const edition = bestEdition(editionsIn(await entry(`${home}dmsite.json`)), languages);
    const readable = edition.indexes.find((i) => i?.format === "dmsite-search" && i.version === 1);
    if (!readable) throw refusal("version");
    const [pages, shards] = [edition.path, readable.path].map((path) => within(home, path));
    if (!pages || !shards) throw refusal("malformed");
    const about = parse(await entry(`${shards}index.js`));
    const load = async (name) =>
      parse(await text(`${shards}${name}.js?${encodeURIComponent(about.stamp.slice(0, 40))}`));
    return {
      index: open(about, load),
      description: isText(edition.description) ? edition.description.slice(0, 300) : "",
      link: ({ path }) => within(home, path, pages),
      // A third host's picture is left out, since this site's settings do not name that host.
      picture: (path) => within(`${origin}/`, path, within(`${origin}/`, about.root, pages)),
      refill,
    };
  }

  async function ownCatalogue() {
    const load = (name, stamp) =>
      loadShard(name, stamp).catch(() => Promise.reject(refusal("down")));
    const about = await load("index", Date.now());
    return {
      index: open(about, (name) => load(name, about.stamp)),
      description: "",
      link: ({ path }) => path,
      picture: (path) => (/^https?:/i.test(path) ? path : about.root + path),
      refill() {},
    };
  }

  /** Without an address, this site's own. */
  const openCatalogue = (url) =>
    url
      ? partnerCatalogue(url, [document.documentElement.lang, ...navigator.languages])
      : ownCatalogue();

  /** The `lang` attribute for a text: nothing if it is the page's own, or is no language. */
  const foreign = (tag) =>
    /^[a-z]{2,3}(-[a-z\d]{1,8}){0,4}$/i.test(tag) &&
    primary(tag) !== primary(document.documentElement.lang) &&
    tag;

  Object.assign(dmsitePartners, { foreign, openCatalogue });
})();
