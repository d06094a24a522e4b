format: 1
representation: held
start: deal
bounds: [fixed]
search: idle
polish: none
