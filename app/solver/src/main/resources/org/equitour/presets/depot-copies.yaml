# He and Hao (2022): the total travel as one tour, under Nagata and Kobayashi's (2013) edge assembly.
format: 1
bounds: []
search:
  type: depot-copies
  tour:
    type: memetic
    population: 300
    structure: flat
    mating: ring
    survival: entropy
    stopping: [{type: stagnation, generations: 50, share: 0.1}, converged]
    build: [two-opt]
    crossovers: [{type: eax, rule: single}, {type: eax, rule: block2}]
    children: 30
polish: none
