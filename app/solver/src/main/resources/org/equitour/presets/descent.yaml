format: 1
search:
  type: descent
  neighborhoods: [two-opt, or-opt, swap, tail-swap, cross-exchange]
polish: none
