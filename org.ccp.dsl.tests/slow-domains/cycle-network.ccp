% The lines feed each other in a cycle, which takes far longer to compile than a short time budget allows.
Domain(line, {l1, l2, l3, l4, l5, l6, l7, l8, l9, l10, l11}). Domain(breaker, {cb1, cb2}). Domain(switch, {sd2, sd1, sd3, sd4, sd7, sd5, sd6, sd9, sd8, sd11, sd10}). Domain(device, breaker + switch).
Static(joins(s, x, y), switch(s) & line(x) & line(y)).
Facts(joins, {joins(sd2, l1, l2), joins(sd2, l2, l1), joins(sd1, l1, l11), joins(sd1, l11, l1), joins(sd3, l2, l7), joins(sd3, l7, l2), joins(sd4, l3, l4), joins(sd4, l4, l3), joins(sd7, l4, l6), joins(sd7, l6, l4), joins(sd5, l4, l5), joins(sd5, l5, l4), joins(sd6, l5, l9), joins(sd6, l9, l5), joins(sd9, l6, l8), joins(sd9, l8, l6), joins(sd8, l6, l7), joins(sd8, l7, l6), joins(sd11, l8, l9), joins(sd11, l9, l8), joins(sd10, l8, l10), joins(sd10, l10, l8)}).
Static(feeds(b, x), breaker(b) & line(x)). Facts(feeds, {feeds(cb1, l1), feeds(cb2, l3)}).
Fluent(closed(s), device(s)).
Action(open(s), device(s)). Precond(open(s), closed(s)). Effect(open(s), true, -closed(s)).
Action(close(s), device(s)). Precond(close(s), -closed(s)). Effect(close(s), true, closed(s)).
Fluent(fed(x), line(x)).
Causes(closed(b) & feeds(b, y), fed(y)).
Causes(fed(x) & closed(s) & joins(s, x, y), fed(y)).
Causes(-(exists(b, breaker) (closed(b) & feeds(b, y))) & -exists(s, switch) exists(x, line) (fed(x) & closed(s) & joins(s, x, y)), -fed(y)).
