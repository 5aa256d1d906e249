% The benchmarks fill in the board.
Domain(cell, {1..4}).
Domain(dir, {north, south, east, west}).
Domain(crate, {k1, k2, k3}).
Domain(thing, crate + {man}).
Static(next(a, b, d), cell(a) & cell(b) & dir(d)).
Facts(next, {}).
Fluent(at(t, c), thing(t) & cell(c)).
Complex(free(c), cell(c)).
Defined(free(c), -exists(t, thing) at(t, c)).
Functional(at(t, c), c).
Functional(at(t, c), t).
Action(walk(a, b, d), cell(a) & cell(b) & dir(d)).
Precond(walk(a, b, d), next(a, b, d) & at(man, a) & free(b)).
Effect(walk(a, b, d), true, at(man, b)).
Action(push(k, a, b, c, d), crate(k) & cell(a) & cell(b) & cell(c) & dir(d)).
Precond(push(k, a, b, c, d), next(a, b, d) & next(b, c, d) & at(man, a) & at(k, b) & free(c)).
Effect(push(k, a, b, c, d), true, at(man, b)).
Effect(push(k, a, b, c, d), true, at(k, c)).
