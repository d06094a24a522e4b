// The table of workloads, as the controls that highlight and hide routes.

function setUpRoutes(plan, view) {
  const rows = $$('#routes tbody tr').map(row => ({ row, button: $('button', row), box: $('input', row) }));
  const all = $('#routes thead input');

  all?.addEventListener('change', () => view.setHidden(plan.routes, !all.checked));
  rows.forEach(({ row, box }, index) => {
    const route = plan.routes[index];
    row.addEventListener('click', event => {
      if (event.target === box) view.setHidden([route], !box.checked);
      else view.choose(view.chosen === route ? null : route);
    });
    row.addEventListener('keydown', event => {
      const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: rows.length - 1 }[event.key];
      if (rows[next]) {
        event.preventDefault();
        rows[next][event.target === box ? 'box' : 'button'].focus();
        if (event.target !== box && view.chosen && !plan.routes[next].hidden) view.choose(plan.routes[next]);
      }
    });
  });

  view.on('change', () => {
    rows.forEach(({ row, button, box }, index) => {
      const route = plan.routes[index];
      row.classList.toggle('chosen', route === view.chosen);
      row.classList.toggle('off', route.hidden);
      button.setAttribute('aria-pressed', route === view.chosen);
      if (box) box.checked = !route.hidden;
    });
    if (all) {
      all.checked = plan.routes.every(route => !route.hidden);
      all.indeterminate = !all.checked && plan.routes.some(route => !route.hidden);
    }
    if (view.chosen) scrollWithin(rows[view.chosen.index].row);
  });
}

/** Brings a row into the visible part of its table, and leaves the page where it is. */
function scrollWithin(row) {
  const frame = row.closest('.scroll');
  const top = row.offsetTop - frame.scrollTop;
  if (top < row.offsetHeight || top + row.offsetHeight > frame.clientHeight) {
    frame.scrollTop = row.offsetTop - frame.clientHeight / 2;
  }
}
