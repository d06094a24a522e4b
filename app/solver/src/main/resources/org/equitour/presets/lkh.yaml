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
