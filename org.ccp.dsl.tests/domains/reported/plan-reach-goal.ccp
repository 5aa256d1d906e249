Fluent(p). Fluent(r).
Action(setp). Precond(setp, true). Effect(setp, true, p).
Action(setr). Precond(setr, p). Effect(setr, true, r).
Problem(q, {}, p | r).
