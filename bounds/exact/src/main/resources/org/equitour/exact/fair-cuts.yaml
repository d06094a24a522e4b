# Branch and cut for short and fair routes (Bhadoriya, Deka and Sundar), after the default search.
# The paper breaks symmetry with {type: vehicle-cuts, symmetry: sorting}.
format: 1
exact: vehicle-cuts
