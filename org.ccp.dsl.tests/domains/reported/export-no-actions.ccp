Domain(t, {a, b}). Fluent(p(x), t(x)).
Problem(q, {p(a)}, p(a) | p(b)).
