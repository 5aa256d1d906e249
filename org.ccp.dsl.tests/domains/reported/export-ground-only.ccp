% The facts close no cycle of the rule, but other facts could. So the action has no operator with parameters.
Domain(n, {1, 2, 3}). Static(link(x, y), n(x) & n(y)). Facts(link, {link(1, 2), link(2, 3)}).
Fluent(lit(x), n(x)). Fluent(armed). Causes(armed & lit(x) & link(x, y), lit(y)).
Action(light(x), n(x)). Precond(light(x), true). Effect(light(x), true, lit(x)).
