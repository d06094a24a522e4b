// The drivers' sheets: one at a time on the screen, and all or one on paper.

function setUpSheets(plan, view) {
  const sheets = $$('.sheet');
  const choice = $('#sheet-choice');
  plan.routes.forEach(route => {
    route.sheet = sheets[route.index];
    choice.append(new Option(route.vehicle, route.index));
  });

  const illustrate = route => {
    if (route.line.length && !$('.sketch', route.sheet)) {
      $('.top', route.sheet).append(sketch(plan, [route]));
    }
  };
  const show = route => {
    $('.sheet.shown')?.classList.remove('shown');
    route.sheet.classList.add('shown');
    choice.value = route.index;
    illustrate(route);
  };
  show(plan.routes[0]);
  choice.addEventListener('change', () => view.choose(plan.routes[choice.value]));
  view.on('change', () => view.chosen && show(view.chosen));
  view.on('reveal', place => {
    $('.sheet .found')?.classList.remove('found');
    const row = sheetRow(place);
    if (row) {
      row.classList.add('found');
      scrollWithin(row);
    }
  });

  const print = one => {
    document.body.classList.toggle('print-one', one);
    window.print();
  };
  $('#print-all').addEventListener('click', () => print(false));
  $('#print-one').addEventListener('click', () => print(true));
  view.listen(window, 'beforeprint', () => plan.routes.forEach(illustrate));
  view.listen(window, 'afterprint', () => document.body.classList.remove('print-one'));
}

/** Returns the line of a stop on its driver's sheet, or null if it is on none. */
function sheetRow(place) {
  if (!place.route?.sheet) return null;
  place.route.rows ??= $$('tr.stop', place.route.sheet);
  return place.route.rows[place.number - 1];
}
