// Loads the map's data files, which are scripts so that the map works from a disk.
(() => {
  const requests = new Map();
  const waiting = new Map();

  window.dmsiteMapData = (name, data) => waiting.get(name)?.(data);

  window.dmsiteMapLoad = (name, address) => {
    if (!requests.has(name)) {
      const request = new Promise((resolve, reject) => {
        const script = document.createElement("script");
        waiting.set(name, resolve);
        script.src = address;
        script.onerror = () => {
          requests.delete(name);
          reject(new Error(`${address} could not be loaded`));
        };
        document.head.append(script);
      });
      requests.set(name, request);
    }
    return requests.get(name);
  };
})();
