# One descent with k-opt submoves and simple patching, for very large tours (Helsgaun 2009).
format: 1
bounds: []
search:
  type: single-tour
  tour:
    type: lin-kernighan
    candidates: {type: alpha, count: 5}
    k: 5
    depth: 1000
    patching-cycles: 5
    patching-alternating: 1
    start: greedy
    trials: 1
polish: none
