// Graph paper behind a plot of x and y, labelled in the user's own coordinates.

function addGrid(map, plan) {
  const grid = svg('svg', { class: 'grid leaflet-zoom-hide', 'aria-hidden': true });
  map.getPane('tilePane').append(grid);

  map.on('moveend resize', () => {
    const size = map.getSize();
    const seen = map.getBounds();
    const perPixel = (seen.getEast() - seen.getWest()) * plan.unit / size.x;
    const power = 10 ** Math.floor(Math.log10(90 * perPixel));
    const step = power * [1, 2, 5, 10].find(factor => factor * power >= 90 * perPixel);
    grid.replaceChildren();
    Object.assign(grid.style, { width: `${size.x}px`, height: `${size.y}px` });
    L.DomUtil.setPosition(grid, map.containerPointToLayerPoint([0, 0]));

    const rule = (low, pixels, place) => {
      const first = Math.ceil(low / step);
      for (let i = 0; i * step < pixels * perPixel; i++) {
        const value = (first + i) * step;
        const { d, x, y } = place((value - low) / perPixel);
        const label = svg('text', { x, y });
        label.textContent = Number(value.toPrecision(15));
        grid.append(svg('path', { d }), label);
      }
    };
    rule(plan.left + seen.getWest() * plan.unit, size.x,
      x => ({ d: `M${x} 0V${size.y}`, x: x + 4, y: size.y - 6 }));
    rule(plan.bottom + seen.getSouth() * plan.unit, size.y,
      up => ({ d: `M0 ${size.y - up}H${size.x}`, x: 4, y: size.y - up - 4 }));
  });
}
