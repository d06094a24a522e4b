# Branch and cut for short and fair routes (Bhadoriya, Deka and Sundar), from a race's plan.
# The paper breaks symmetry with {type: vehicle-cuts, symmetry: sorting}.
format: 1
bounds: [round-trip]
search:
  type: race
  starts:
    - {type: first-suitable, of: [sweep, random-insertion]}
    - random-insertion
  heat: annealing
  finish: {type: annealing, start-temperature: 1, end-temperature: 0.01, start-softness: 15}
exact: vehicle-cuts
