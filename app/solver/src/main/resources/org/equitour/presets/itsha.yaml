# Zheng et al. (2022), with the parameters of their section 4.3.
format: 1
bounds: [round-trip]
search:
  type: two-stage
  fuzziness: 2
  tolerance: 0.0001
  candidates: {type: nearest, count: 10}
  neighborhoods: [segment-insert, segment-swap, two-opt, tail-swap]
  shakes: 3
  shaken: 5
polish: none
