format: 1
start: savings
bounds: []
search:
  type: multi-start
  start: {type: savings, shape: 1.2, skew: 0.3, spread: 0.5}
  improve:
    type: cyclic-descent
    neighborhoods: [two-opt, tail-swap, swap, relocate, or-opt, cross-exchange]
    when-stuck: [three-opt-star]
    scan: sequential
    improvement: best
    candidates: nearest:count=40
    repair: annealing:sweeps=100
polish: none
