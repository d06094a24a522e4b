# Croes (1958): a patched assignment, inversions (2-opt) and the exact final adjustment.
format: 1
bounds: [round-trip]
search:
  type: single-tour
  tour: {type: croes, start: assignment, stop-after: adjustment}
polish: none
