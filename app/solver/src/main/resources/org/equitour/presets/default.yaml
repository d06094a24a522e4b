format: 1
representation: linked-lists
start: {type: first-suitable, of: [sweep, random-insertion]}
bounds: [round-trip, one-tree]
search:
  type: race
  starts:
    - {type: first-suitable, of: [sweep, random-insertion]}
    - random-insertion
  heat: annealing
  finish: {type: annealing, start-temperature: 1, end-temperature: 0.01, start-softness: 15}
polish:
  type: annealing
  aim: ties
  start-temperature: 0.1
  end-temperature: 0.005
  start-softness: 1
  end-softness: 1
  sweeps: 300
