// One list from several that are each in order, loading as few of their cards as it can.
(() => {
  const { withoutRuby } = dmsiteSearch;
  const LONGEST_KEY = 1000;

  function spoken(text) {
    const { plain, rubies } = withoutRuby(text);
    const read = (done, { start, end, reading }) =>
      done.slice(0, start) + reading + done.slice(end);
    return rubies.reduceRight(read, plain);
  }

  /** As `sort_key` in dmsite/model/text.py, by which each museum has ordered its own titles. */
  function titleKey({ text, reading }) {
    const folded = (reading.slice(0, LONGEST_KEY) || spoken(text.slice(0, LONGEST_KEY)))
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .normalize("NFC")
      .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
    const words = folded.replace(/^[^\p{L}\p{N}_]+/u, "") || folded;
    const padded = (digits) => {
      const number = digits.replace(/^0+/, "");
      return String(number.length).padStart(3, "0") + number;
    };
    const small = words.toLowerCase().replaceAll("ß", "ss").replaceAll("ς", "σ");
    return `${small.replace(/\d+/g, padded)}\0${words}`;
  }

  const yearsKey = ({ years }, sign) => (years ?? [sign * Infinity]).map((year) => sign * year);

  // A score depends on the rest of its catalogue, so by relevance the museums take turns.
  const ORDERS = {
    relevance: (position) => [position],
    museum: () => [],
    title: async (_, card) => [titleKey((await card()).title)],
    date: async (_, card) => yearsKey(await card(), 1),
    newest: async (_, card) => yearsKey(await card(), -1),
  };

  function compare(a, b) {
    const at = a.key.findIndex((part, n) => part !== b.key[n]);
    if (at < 0) return a.list - b.list || a.position - b.position;
    return a.key[at] < b.key[at] ? -1 : 1;
  }

  /**
   * How far each list is used up once `count` more are taken. Each round looks the same way
   * ahead in every list; all up to the least of what it sees must be among those taken.
   */
  async function advance(starts, count, lengths, item) {
    const used = [...starts];
    for (let left = count; left > 0; ) {
      const lists = [...used.keys()].filter((list) => used[list] < lengths[list]);
      if (!lists.length) break;
      const step = Math.max(1, Math.floor(left / lists.length));
      const ahead = lists.map((list) => item(list, Math.min(used[list] + step, lengths[list]) - 1));
      const [{ list, position }] = (await Promise.all(ahead)).sort(compare);
      left -= position + 1 - used[list];
      used[list] = position + 1;
    }
    return used;
  }

  /** A stretch of the merged list, as { list, position }. `keyOf(list, position)` is an array. */
  async function merged(lengths, keyOf, start, count) {
    const item = async (list, position) => ({ list, position, key: await keyOf(list, position) });
    const none = lengths.map(() => 0);
    const starts = await advance(none, start, lengths, item);
    const ends = await advance(starts, count, lengths, item);
    const items = starts.flatMap((first, list) =>
      Array.from({ length: ends[list] - first }, (_, n) => item(list, first + n)),
    );
    return (await Promise.all(items)).sort(compare);
  }

  /** A page of hits, each { answer, position, card }. `cardOf(answer, position)` loads one. */
  async function mergedHits(answers, sort, { start, count }, cardOf) {
    const order = Object.hasOwn(ORDERS, sort) ? ORDERS[sort] : ORDERS.relevance;
    const keyOf = (list, at) => order(at, () => cardOf(answers[list], at));
    const lengths = answers.map(({ found }) => found.objects.length);
    const hits = (await merged(lengths, keyOf, start, count)).map(async ({ list, position }) => {
      const answer = answers[list];
      return { answer, position, card: await cardOf(answer, position) };
    });
    return Promise.all(hits);
  }

  Object.assign(dmsitePartners, { merged, mergedHits, titleKey });
})();
