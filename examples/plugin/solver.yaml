search:
  type: annealing
  neighborhoods: [string-removal, two-opt, tail-swap, rotation]
