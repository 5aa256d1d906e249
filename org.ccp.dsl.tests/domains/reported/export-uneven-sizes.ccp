Domain(duct, {d1, d2}). Domain(thing, {tv, plant}).
Fluent(on(o, d), thing(o) & duct(d)).
Functional(on(o, d), d).
Complex(stuffy). Defined(stuffy, forall(d, duct) exists(o, thing) on(o, d)).
Action(lift(o, d), thing(o) & duct(d)). Precond(lift(o, d), on(o, d)).
Effect(lift(o, d), true, -on(o, d)).
