format: 1
bounds: [round-trip]
start: random-insertion
search:
  type: memetic
  population: 30
  construction: random-insertion
  mating: {type: random, pairs: 10}
  crossover: {type: multi-route-eax, rule: grouped}
  # As published for several depots; one depot gains from them too.
  children: 5
  improve:
    type: descent
    rank: touched
    order: restart
    longest: true
    candidates: {type: alpha, edges: {type: alpha, count: 10, steps: 0}}
    neighborhoods:
      - {type: relocate, between: true}
      - {type: swap, between: true}
      - tail-swap
      - {type: cross-exchange, length: 4, between: true, reverse-both: false}
      - {type: k-opt, k: 4}
  refine:
    - type: sequence
      repeat: true
      searches:
        - type: descent
          rank: objective
          longest: true
          candidates: {type: alpha, edges: {type: alpha, count: 10, steps: 0}}
          neighborhoods: [ejection-chain]
        - type: each-route
          tour: {type: memetic, population: 30, children: 20}
  survival: {type: biased-fitness, growth: 20}
  patience: 1000000000
  sweeps: 100000
  renew-after: 4000
  renew: 0.5
polish: none
