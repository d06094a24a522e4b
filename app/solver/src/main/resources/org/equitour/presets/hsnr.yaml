format: 1
start: &start {type: best-of, count: 20, of: {type: random-insertion, route: shortest}}
bounds: [round-trip]
search:
  type: multi-start
  start: *start
  improve:
    type: sequence
    searches:
      - type: descent
        rank: objective
        order: best
        longest: true
        candidates: &alpha {type: alpha, edges: {type: alpha, count: 10, steps: 0}}
        neighborhoods: &moves
          - {type: relocate, between: true}
          - {type: cross-exchange, length: 7, between: true, reverse-both: false}
      - &eax
        type: each-route
        tour: {type: memetic, population: 100, children: 30}
      - type: tabu
        candidates: *alpha
        neighborhoods: *moves
        patience: 50
        tenure: 20
        improve: [*eax]
polish: none
