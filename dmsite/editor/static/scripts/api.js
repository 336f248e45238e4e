// Talks to the editor's server, with the token from this page's address.

const token = new URLSearchParams(location.search).get("token") ?? "";

/** Something was not done. `faults` are words to show, and `problems` are dmsite's messages. */
export class Refusal extends Error {
  constructor(status, { faults = [], problems = [], current = null }) {
    super(faults[0]?.word ?? problems[0]?.message);
    Object.assign(this, { status, faults, problems, current });
  }
}

async function post(path, body) {
  const failure = (status, word) => new Refusal(status, { faults: [{ word }] });
  const headers = { "x-dmsite-token": token };
  const response = await fetch(path, { method: "POST", headers, body }).catch(() => {
    throw failure(0, "server_gone");
  });
  const answer = await response.json().catch(() => {
    throw failure(response.status, response.status === 403 ? "server_restarted" : "server_failed");
  });
  if (!response.ok) throw new Refusal(response.status, answer);
  return answer;
}

export const call = (action, values = {}) => post(`/api/${action}`, JSON.stringify(values));

export const upload = (file, query) => post(`/upload?${new URLSearchParams(query)}`, file);

export const guarded = (path, query = {}) => `${path}?${new URLSearchParams({ ...query, token })}`;
