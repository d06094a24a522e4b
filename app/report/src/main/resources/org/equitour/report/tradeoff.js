// The plot and the table of a trade-off, which put the chosen plan's report into the page.

function setUpTradeoff(start) {
  const points = $$('#tradeoff circle');
  const rows = $$('#tradeoff tbody tr');
  const templates = $$('template.plan');
  let chosen = -1;
  let stop = () => null;

  const choose = index => {
    if (index === chosen) return;
    chosen = index;
    points.forEach((point, at) => {
      point.setAttribute('aria-checked', at === index);
      point.setAttribute('tabindex', at === index ? 0 : -1);
      rows[at].classList.toggle('chosen', at === index);
    });
    scrollWithin(rows[index]);
    const sight = stop();
    $('#shown').replaceChildren(templates[index].content.cloneNode(true));
    stop = start(sight);
  };
  const pick = index => {
    choose(index);
    points[index].focus({ preventScroll: true });
  };

  rows.forEach((row, index) => row.addEventListener('click', () => pick(index)));
  // Points may cover each other, so a click takes the nearest.
  $('#tradeoff svg').addEventListener('click', ({ clientX, clientY }) => {
    const distances = points.map(point => {
      const { x, y, width, height } = point.getBoundingClientRect();
      return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
    });
    pick(distances.indexOf(Math.min(...distances)));
  });
  $('#tradeoff svg').addEventListener('keydown', event => {
    const next = {
      ArrowRight: chosen + 1, ArrowDown: chosen + 1, ArrowLeft: chosen - 1, ArrowUp: chosen - 1, Home: 0, End: points.length - 1,
    }[event.key];
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    if (points[next]) pick(next);
  });
  choose(points.length - 1);
}
