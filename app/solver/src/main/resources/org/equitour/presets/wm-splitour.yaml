# Bassot, Carpin and Basilico: a Christofides tour, cut for the objective weighted-min-max.
# `cuts: even` is their baseline m-SPLITOUR. No split is worse than the start, a single route.
format: 1
start: input-order
bounds: [round-trip]
search: {type: tour-split, tour: [christofides], cuts: exact}
polish: none
