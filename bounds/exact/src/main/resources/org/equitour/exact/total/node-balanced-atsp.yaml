# Martinez-Sykora and Bektas: IP1 with BS2, after the default search. It needs --objective min-sum.
format: 1
exact: {type: ring-assignment, binary-rings: true, symmetry: first-stops}
