// Goes on to an object at random, and to none twice until all have been seen.
(() => {
  const slugs = document.currentScript.dataset.slugs.split(" ");
  const objects = `${document.documentElement.dataset.edition}objects/`;

  function unseen() {
    const pick = (some) => some[Math.floor(Math.random() * some.length)];
    try {
      const key = `dmsite-surprises ${location.pathname}`;
      let seen = sessionStorage.getItem(key)?.split(" ") ?? [];
      if (slugs.every((slug) => seen.includes(slug))) seen = seen.slice(-1);
      const slug = pick(slugs.filter((one) => !seen.includes(one))) ?? slugs[0];
      sessionStorage.setItem(key, [...seen, slug].join(" "));
      return slug;
    } catch {
      return pick(slugs); // Storage is forbidden.
    }
  }

  // Replacing this page keeps the Back button working.
  const go = () => location.hash === "#now" && location.replace(`${objects}${unseen()}.html`);
  addEventListener("hashchange", go);
  go();
})();
