# Lancia and Dalpasso (2024): descent by the best move of up to four edges, from the given tour.
format: 1
bounds: [round-trip]
search:
  type: single-tour
  tour: {type: four-opt, method: perfect-splits, improvement: best, start: given}
polish: none
