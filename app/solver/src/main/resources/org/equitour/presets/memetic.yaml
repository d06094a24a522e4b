format: 1
search:
  type: memetic
  crossover: route-exchange
  improve:
    type: descent
    neighborhoods: [two-opt, or-opt, swap, tail-swap]
