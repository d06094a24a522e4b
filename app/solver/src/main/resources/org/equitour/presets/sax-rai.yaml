format: 1
bounds: []
search:
  type: single-tour
  tour:
    type: memetic
    population: 13
    structure: {type: tree, degree: 3}
    mating: ring
    survival: always
    stopping:
      - {type: stagnation, generations: 100, share: 0}
      - {type: age, generations: 0, growth: 33.344} # 13 ln 13
    opening: [karp-patching]
    build: [nearest-neighbor]
    crossovers: [sax]
    children: 1
    mutation: 0.05
    improve: [arc-insertion]
    merge: 0
polish: none
