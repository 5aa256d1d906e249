Domain(person, {a,b}).
Fluent(in(x), person(x)). Fluent(alarm).
Causes(in(v0) & in(v1) & in(v2) & in(v3) & in(v4) & in(v5) & v0 != v1 & v0 != v2 & v0 != v3 & v0 != v4 & v0 != v5 & v1 != v2 & v1 != v3 & v1 != v4 & v1 != v5 & v2 != v3 & v2 != v4 & v2 != v5 & v3 != v4 & v3 != v5 & v4 != v5, alarm).
Action(enter(x), person(x)). Precond(enter(x), -in(x)). Effect(enter(x), true, in(x)).
