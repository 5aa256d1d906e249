Domain(crate, {c1}). Domain(van, {v1, v2}).
Fluent(packed(c), crate(c)).
Action(pack(c, v), crate(c) & van(v)). Precond(pack(c, v), -packed(c)). Effect(pack(c, v), true, packed(c)).
