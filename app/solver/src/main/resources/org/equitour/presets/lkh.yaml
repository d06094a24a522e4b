# Trials of Lin-Kernighan with 5-opt submoves on alpha-nearest edges (Helsgaun 2000).
format: 1
bounds: []
search:
  type: single-tour
  tour:
    type: lin-kernighan
    candidates: {type: alpha, count: 5}
    k: 5
    start: walk
    trials: 0
polish: none
