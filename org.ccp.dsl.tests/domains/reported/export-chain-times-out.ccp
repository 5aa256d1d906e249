Domain(device, {earth, cb1, sd1, sd2}). Domain(side, {side1, side2}).
Static(breaker(x), device(x)). Static(con(x, sx, y, sy), device(x) & side(sx) & device(y) & side(sy)).
Facts(breaker, {breaker(cb1)}).
Facts(con, {con(cb1, side2, sd1, side1), con(sd1, side2, sd2, side1), con(sd2, side2, earth, side1)}).
Fluent(closed(x), device(x)). Fluent(live(x, s), device(x) & side(s)).
Causes(exists(z, device) exists(u, side) exists(v, side) (u != v & closed(z) & con(z, u, x, s) & (breaker(z) | live(z, v))), live(x, s)).
Causes(-exists(z, device) exists(u, side) exists(v, side) (u != v & closed(z) & con(z, u, x, s) & (breaker(z) | live(z, v))), -live(x, s)).
Action(open(x), device(x)). Precond(open(x), closed(x)). Effect(open(x), true, -closed(x)).
