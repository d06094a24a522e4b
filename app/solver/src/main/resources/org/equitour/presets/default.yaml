format: 1
representation: linked-lists
start: {type: first-suitable, of: [sweep, arc-insertion, random-insertion]}
bounds:
  - round-trip
  - {type: first-suitable, of: [customer-subset, one-tree]}
  - assignment
  - type: first-suitable
    of:
      - {type: biconnected-window, further: true}
      - color-matchings
      - {type: held-karp, steps: 1000}
      - far-stops
      - cover-groups
search:
  type: first-suitable
  of:
    - subset-programme
    - type: single-tour
      tour: &tour
        type: by-budget
        sweeps: 150
        growth: 0.1
        quick:
          type: by-budget
          sweeps: 40
          growth: 0.001
          quick:
            type: lin-kernighan
            candidates: &near {type: nearest, count: 6, quadrant: 1}
            k: 3
            kicks: 1000000
            merge: [gpx2]
          thorough: {type: lin-kernighan, kicks: 1000000, merge: [gpx2]}
        thorough:
          type: memetic
          fit-budget: true
          runs: 10
          opening: [{type: lin-kernighan, candidates: *near, k: 3}]
    - {type: depot-copies, paired-stops: 1000, tour: *tour}
    - window-sweep
    # An equitable tour. Each search leaves at once if the graph is not its kind.
    - type: sequence
      shares: [1, 2, 6, 1]
      searches:
        - {type: two-color-two-opt, start: given, kicks: 100}
        - alternating-cycles
        - split-colors
        - {type: two-color-two-opt, start: given, kicks: 1000000000}
    # Walks on a graph.
    - type: multi-start
      start: arc-insertion
      improve:
        type: sequence
        shares: [7, 1]
        searches: [arc-annealing, {type: arc-annealing, aim: below, changes: 5}]
    - type: recombine
      lead:
        type: first-suitable
        of:
          # The total from several depots.
          - type: race
            starts: &starts
              - {type: first-suitable, of: [sweep, random-insertion]}
              - random-insertion
            heat: {type: annealing, neighborhoods: &moves [string-removal, two-opt, tail-swap, handover]}
            finish: {type: annealing, neighborhoods: *moves, start-temperature: 1, end-temperature: 0.01}
            sprint: {type: annealing, neighborhoods: *moves, start-temperature: 0.7, end-temperature: 0.08}
          - type: race
            starts: *starts
            heat: annealing
            finish: {type: annealing, start-temperature: 1, end-temperature: 0.01, start-softness: 15}
      starts: *starts
      founders:
        - &hot {type: annealing, coarse: true, end-temperature: 0.15, start-softness: 50, end-softness: 5}
        - &warm {type: annealing, start-temperature: 0.6, end-temperature: 0.15, start-softness: 10, end-softness: 2}
      mutations:
        - *hot
        - *warm
        - {type: reinforce, then: *warm}
        - {type: annealing, start-temperature: 0.7, end-temperature: 0.08, start-softness: 0.5, end-softness: 0.1}
      settle:
        type: sequence
        shares: [1, 1]
        searches:
          - &reorder {type: each-route, tour: {type: lin-kernighan, start: given, candidates: *near, k: 3, kicks: 10}}
          - {type: annealing, start-temperature: 0.1, end-temperature: 0.01, start-softness: 2, end-softness: 0.05}
      haste:
        type: sequence
        shares: [3, 3, 3, 1]
        searches:
          - *reorder
          # Other moves need positions, which cost a pass over a route.
          - {type: annealing, others-every: 100, start-temperature: 0.1, end-temperature: 0.03, end-softness: 3}
          - *reorder
          - {type: annealing, others-every: 100, start-temperature: 0.03, end-temperature: 0.01, start-softness: 3, end-softness: 0.1}
    # Optional stops, which the crossover cannot follow.
    - type: race
      heat: annealing
      finish: {type: annealing, start-temperature: 1, end-temperature: 0.01, start-softness: 15}
polish:
  type: first-suitable
  of:
    - {type: arc-annealing, aim: ties, start-temperature: 0.3, start-softness: 1, end-softness: 1}
    - type: annealing
      aim: ties
      start-temperature: 0.1
      end-temperature: 0.005
      start-softness: 1
      end-softness: 1
      sweeps: 300
