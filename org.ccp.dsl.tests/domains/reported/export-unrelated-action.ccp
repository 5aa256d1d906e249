Domain(level, {1..4}).
Static(next(x,y), level(x) & level(y)). Facts(next, {next(1,2), next(2,3), next(3,4)}).
Fluent(wet(x), level(x)).
Causes(wet(y) & next(x,y), wet(x)).
Action(fill(x), level(x)). Precond(fill(x), -wet(x)). Effect(fill(x), true, wet(x)).
Fluent(lamp). Action(light). Precond(light, -lamp). Effect(light, true, lamp).
