// Which object is this close-up from? A wrong guess shows more of the picture, so nobody loses.
(() => {
  const game = document.querySelector(".game");
  const words = JSON.parse(game.dataset.words);
  const part = (name) => game.querySelector(`.game-${name}`);
  const pieces = [...document.querySelector("#game-pieces").content.children];
  const closeUp = game.querySelector(".close-up");
  const ROUNDS = Math.min(5, pieces.length);
  const CHOICES = 4;
  const SHARES = [0.26, 0.42, 0.62, 0.8]; // Of the picture's shorter side, after each wrong guess.
  let deck = [];
  let scores, answer, misses, centre;

  const filled = (text, n) => text.replace("{n}", n).replace("{last}", ROUNDS);

  function shuffled(items) {
    const keyed = items.map((item) => [Math.random(), item]);
    return keyed.sort((a, b) => a[0] - b[0]).map(([, item]) => item);
  }

  // A square around the centre; with no share, the one that holds the whole picture.
  function frame(share) {
    const image = answer.querySelector("img");
    const size = ["width", "height"].map((name) => Number(image.getAttribute(name)));
    const side = share ? share * Math.min(...size) : Math.max(...size);
    size.forEach((pixels, axis) => {
      const extent = (100 * side) / pixels;
      const within = Math.max(0, Math.min(100 - extent, centre[axis] - extent / 2));
      closeUp.style.setProperty(["--x", "--y"][axis], share ? within : 50 - extent / 2);
      closeUp.style.setProperty(["--w", "--h"][axis], extent);
    });
  }

  function showProgress() {
    const stars = Array.from({ length: ROUNDS }, (_, round) => {
      const state = round >= scores.length ? "ahead" : scores[round] ? "won" : "found";
      return Object.assign(document.createElement("span"), { className: `game-${state}` });
    });
    part("stars").replaceChildren(...stars);
  }

  function ask() {
    if (!scores || scores.length === ROUNDS) {
      scores = [];
      if (deck.length < ROUNDS) deck = shuffled(pieces);
    }
    answer = deck.pop();
    misses = 0;
    // Objects stand in the middle of their photographs; the edges are often bare.
    centre = [0, 1].map(() => 40 + Math.random() * 20);
    const others = shuffled(pieces.filter((piece) => piece !== answer)).slice(0, CHOICES - 1);
    const choices = shuffled([answer, ...others]).map((piece) => {
      const choice = document.importNode(piece, true);
      choice.onclick = () => guess(choice, piece === answer);
      return choice;
    });
    part("choices").replaceChildren(...choices);
    frame(SHARES[0]);
    closeUp.replaceChildren(Object.assign(new Image(), { src: answer.dataset.large, alt: "" }));
    part("next").hidden = part("visit").hidden = true;
    part("verdict").textContent = part("stars").ariaLabel = filled(
      words.game_round,
      scores.length + 1,
    );
    showProgress();
  }

  function guess(choice, isRight) {
    if (choice.ariaDisabled) return;
    if (!isRight) {
      choice.ariaDisabled = true; // Unlike `disabled`, this keeps the keyboard's place.
      part("verdict").textContent = words.game_wrong;
      return frame(SHARES[++misses]);
    }
    for (const other of part("choices").children) other.ariaDisabled = true;
    choice.classList.add("game-right");
    scores.push(!misses);
    frame();
    showProgress();
    const isOver = scores.length === ROUNDS;
    const score = filled(words.game_finished, scores.filter(Boolean).length);
    part("verdict").textContent = isOver ? score : words.game_right;
    part("next").textContent = isOver ? words.game_again : words.game_next;
    part("visit").href = answer.dataset.page;
    part("next").hidden = part("visit").hidden = false;
    part("next").focus();
  }

  part("next").onclick = () => {
    ask();
    part("choices").firstChild.focus({ preventScroll: true });
    closeUp.scrollIntoView({ block: "nearest" });
  };
  game.hidden = false;
  ask();
})();
