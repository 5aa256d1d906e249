Domain(car, {a, b, c}). Domain(place, {north, south}).
Fluent(at(x, p), car(x) & place(p)). Fluent(aboard(x), car(x)).
Functional(at(x, p), p).
Causes(aboard(c), -at(c, p)).
Action(board(x, p), car(x) & place(p)). Precond(board(x, p), at(x, p)). Effect(board(x, p), true, aboard(x)).
