Domain(room, {a, b, c}).
Fluent(at(x), room(x)).
Functional(at(x), x).
Fluent(done).
Action(go(x, y), room(x) & room(y) & x != y).
Precond(go(x, y), at(x)).
Effect(go(x, y), true, at(y)).
Action(evict(x), room(x)).
Precond(evict(x), true).
Effect(evict(x), true, -at(x)).
Effect(evict(x), true, done).
Problem(q, {at(a)}, at(b) & done).
