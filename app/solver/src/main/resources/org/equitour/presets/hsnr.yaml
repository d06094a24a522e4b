# He and Hao (2022), with the parameters of their Table 2 for either objective.
# Each thread takes the best of several improved starts, and searches on from that.
format: 1
start: random-insertion
bounds: [round-trip]
search:
  type: multi-start
  improve:
    type: by-objective
    other:
      type: sequence
      shares: [1, 4]
      searches:
        - type: multi-start
          count: 20
          improve:
            type: sequence
            searches:
              - type: descent
                rank: objective
                order: sorted
                longest: true
                candidates: &ten {type: alpha, edges: {type: alpha, count: 10, steps: 0}}
                neighborhoods: &long
                  - {type: relocate, between: true}
                  - {type: cross-exchange, length: 7, between: true, reverse-both: false, sequential: true}
              - &eax
                type: each-route
                tour:
                  type: memetic
                  population: 10
                  children: 5
                  crossovers: [eax]
                  stopping: [converged, {type: stagnation, generations: 5}]
        - {type: tabu, candidates: *ten, neighborhoods: *long, patience: 50, tenure: 20, improve: [*eax]}
    sum:
      type: sequence
      shares: [1, 4]
      searches:
        - type: multi-start
          count: 15
          start: {type: random-insertion, route: one}
          improve:
            type: sequence
            searches:
              - type: descent
                rank: objective
                order: sorted
                candidates: &twenty {type: alpha, edges: {type: alpha, count: 20, steps: 0}}
                neighborhoods: &short
                  - {type: relocate, between: true}
                  - {type: cross-exchange, length: 4, between: true, reverse-both: false, sequential: true}
              - *eax
        - {type: tabu, candidates: *twenty, neighborhoods: *short, patience: 10, tenure: 60, improve: [*eax]}
polish: none
