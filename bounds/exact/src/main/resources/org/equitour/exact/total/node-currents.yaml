# Burger, Su and De Schutter: formulation I, from the best plan of a race. It needs --objective min-sum.
format: 1
search: race
exact: {type: node-currents, formulation: currents, currents: equal}
