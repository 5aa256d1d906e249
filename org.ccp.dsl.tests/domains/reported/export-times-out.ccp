Domain(block, {a, b}). Domain(loc, block + {table}).
Fluent(on(x, l), block(x) & loc(l) & x != l).
Fluent(above(x, l), block(x) & loc(l)).
Functional(on(x, l), l).
Causes(on(x, l), above(x, l)).
Causes(on(x, z) & above(z, l), above(x, l)).
Causes(-(x != l & on(x, l)) & -exists(z, block) (x != z & on(x, z) & above(z, l)), -above(x, l)).
Causes(true, -above(x, x)).
Action(move(x, l), block(x) & loc(l) & x != l).
Precond(move(x, l), -exists(y, block) (y != x & on(y, x))).
Effect(move(x, l), true, on(x, l)).
