# Martinez-Sykora and Bektas: IP1 with BS2, after the default search. It needs --objective min-sum.
# Our cuts stand in for those of the paper's solver; cuts: false hands the bare rows to SCIP.
format: 1
exact: {type: ring-assignment, binary-rings: true, symmetry: first-stops, cuts: true}
