# The Held-Karp bound of one tour or path, for the bound command (Valenzuela and Jones 1997).
# It is not rounded up, so that it compares with published values.
# Their own scheme is {type: held-karp, ascent: volgenant-jonker, neighbors: 40, quadrant: 7}.
format: 1
bounds: [{type: held-karp, round-up: false}]
