format: 1
bounds: []
start: {type: random-insertion, own-first: true}
search:
  type: memetic
  population: 20
  construction: {type: random-insertion, own-first: true}
  # With cheapest insertion alone, all members agree on some shared stops, and so do all children.
  founders: [{type: random-insertion, own-first: true, route: random}]
  mating: {type: random, pairs: 10}
  crossover: backbone
  improve:
    type: sequence
    repeat: true
    searches:
      - type: descent
        rank: objective
        order: sorted
        candidates: {type: nearest, count: 50}
        neighborhoods:
          - {type: cross-exchange, length: 7, empty: true, between: true, reverse-both: false}
      - type: each-route
        tour: {type: memetic, population: 10, children: 10, crossovers: [eax]}
  survival: replace-worst
  sweeps: 100000
  # The mutation, which renew-after: 50 turns on.
  renew: 0.333
  ruin: 0.3
polish: none
