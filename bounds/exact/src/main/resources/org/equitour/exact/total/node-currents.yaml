# Burger, Su and De Schutter: formulation I, after the default search. It needs --objective min-sum.
format: 1
exact: {type: node-currents, formulation: currents, currents: equal}
