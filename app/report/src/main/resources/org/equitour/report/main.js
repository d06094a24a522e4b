// Starts the parts that this page has.

const plan = readPlan();
const view = new View();
document.body.classList.add('live');
if (plan.routes.length) {
  setUpRoutes(plan, view);
  setUpSheets(plan, view);
}
if ($('#search')) setUpSearch(plan, view);
if ($('#map')) setUpMap(plan, view);
document.addEventListener('keydown', event => event.key === 'Escape' && view.choose(null));
