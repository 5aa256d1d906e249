Domain(lamp, {l1, l2}).
Fluent(on(x), lamp(x)). Fluent(asleep).
Complex(dark). Defined(dark, -exists(x, lamp) on(x)).
Action(off(x), lamp(x)). Precond(off(x), on(x)). Effect(off(x), true, -on(x)).
Action(sleep). Precond(sleep, dark). Effect(sleep, true, asleep).
Problem(q, {on(l1), on(l2)}, asleep).
