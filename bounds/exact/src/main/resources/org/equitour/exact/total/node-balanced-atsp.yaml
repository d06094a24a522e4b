# Martinez-Sykora and Bektas: IP1 with BS2, from the best plan of a race. It needs --objective min-sum.
# Our cuts stand in for those of the paper's solver; cuts: false hands the bare rows to SCIP.
format: 1
search: race
exact: {type: ring-assignment, binary-rings: true, symmetry: first-stops, cuts: true}
