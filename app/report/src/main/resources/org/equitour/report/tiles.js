// The street map. This is the page's only use of the network, and the reader must ask for it.

const OSM_CREDIT = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
const TILE_SETTING = 'equitour.tiles';

/** Takes an address that the reader has already asked for. Returns a getter of the one in use. */
function offerTiles(map, notify, asked) {
  const toggle = $('#tiles');
  const form = $('#tile-form');
  const address = $('#tile-address');
  let layer = null;
  let loaded = null;
  const stored = action => {
    try {
      return action(localStorage);
    } catch {
      return null; // A browser may deny storage to a file; the address is then typed anew.
    }
  };
  address.value = stored(storage => storage.getItem(TILE_SETTING)) ?? address.value;

  const close = () => {
    form.hidden = true;
    toggle.setAttribute('aria-pressed', layer !== null);
    toggle.focus();
  };
  toggle.hidden = false;
  toggle.addEventListener('click', () => {
    if (layer || !form.hidden) {
      layer?.remove();
      layer = null;
      notify('');
      close();
    } else {
      form.hidden = false;
      $('.primary', form).focus();
    }
  });
  $('#tile-cancel').addEventListener('click', close);
  form.addEventListener('keydown', event => event.key === 'Escape' && close());
  address.addEventListener('input', () => {
    const rest = address.value.replace(/\{[sxyzr]\}/g, '');
    const whole = ['{z}', '{x}', '{y}'].every(part => address.value.includes(part)) && !/[{}]/.test(rest);
    address.setCustomValidity(whole ? '' : 'The address needs {z}, {x} and {y}; fill in anything else in braces.');
  });
  const load = server => {
    loaded = server;
    layer = L.tileLayer(server, {
      attribution: OSM_CREDIT, maxNativeZoom: 19, maxZoom: map.getMaxZoom(), opacity: 0.7, referrerPolicy: 'origin',
    });
    layer.on('tileerror', () => notify('The street map did not load. Check the network, or name another server.'));
    layer.on('loading', () => notify('')).addTo(map);
    toggle.setAttribute('aria-pressed', true);
  };
  form.addEventListener('submit', event => {
    event.preventDefault();
    stored(storage => storage.setItem(TILE_SETTING, address.value));
    load(address.value);
    close();
  });
  if (asked) load(asked);
  return () => layer && loaded;
}
