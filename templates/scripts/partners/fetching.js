// Another site's files as text, within limits of time and size. Nothing fetched here is run.
(() => {
  const { refusal } = dmsiteSearch;
  const LONGEST_WAIT = 20000;
  const MEGABYTE = 2 ** 20;
  const ALLOWANCE = { files: 600, bytes: 48 * MEGABYTE }; // For one search of one museum.
  const ANONYMOUS = { credentials: "omit", referrerPolicy: "no-referrer" };

  /** A browser reports a dead host and one that forbids reading alike, so this asks again. */
  const isAlive = (url, signal) =>
    fetch(url, { ...ANONYMOUS, method: "HEAD", mode: "no-cors", signal }).then(
      () => true,
      () => false,
    );

  /** Gives `text(url, options)`, whose errors have a `reason`, and `refill()` for each search. */
  function fetcher() {
    let left = { ...ALLOWANCE };

    // Bytes are counted as they are unpacked, whatever length the host claims.
    async function read(body, megabytes) {
      const [reader, decoder] = [body.getReader(), new TextDecoder()];
      let [text, size] = ["", 0];
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
        size += piece.value.length;
        left.bytes -= piece.value.length;
        if (size > megabytes * MEGABYTE || left.bytes < 0) throw refusal("large");
        text += decoder.decode(piece.value, { stream: true });
      }
      return text;
    }

    /** An entry is a file with no stamp in its address, by which a site or an index is opened. */
    async function text(url, { isEntry = false } = {}) {
      if (left.files-- <= 0) throw refusal("large");
      const stopper = new AbortController();
      const { signal } = stopper;
      const timer = setTimeout(() => stopper.abort(), LONGEST_WAIT);
      let response;
      try {
        const cache = isEntry ? "no-cache" : "default";
        response = await fetch(url, { ...ANONYMOUS, cache, signal });
        if (response.status === 404) throw refusal(isEntry ? "missing" : "malformed");
        if (response.status !== 200) throw refusal("down");
        return await read(response.body, isEntry ? 1 : 8);
      } catch (error) {
        if (error.reason) throw error;
        const isClosed = isEntry && !response && (await isAlive(url, signal));
        throw refusal(isClosed ? "closed" : signal.aborted ? "late" : "down");
      } finally {
        clearTimeout(timer);
        stopper.abort();
      }
    }

    const refill = () => {
      left = { ...ALLOWANCE };
    };
    return { text, refill };
  }

  globalThis.dmsitePartners = { ...globalThis.dmsitePartners, fetcher };
})();
