% The two tracks of a ring may cross at each place, so whether they feed each other is a matter of parity.
Domain(n, {0..14}). Static(crossed(x), n(x)).
Static(next(x, y), n(x) & n(y)). Defined(next(x, y), y = x + 1 | x = 14 & y = 0).
Fluent(left(x), n(x)). Fluent(right(x), n(x)).
Causes(next(x, y) & (left(x) & -crossed(x) | right(x) & crossed(x)), left(y)).
Causes(next(x, y) & (right(x) & -crossed(x) | left(x) & crossed(x)), right(y)).
Action(feed). Precond(feed, forall(x, n) (-left(x) & -right(x))). Effect(feed, left(0)).
