% expect: suspect-variable
Domain(domino, {1..3}).
Fluent(down(n), domino(n)).
Causes(down(n-1), down(n)).
Action(tip(n), domino(n)). Precond(tip(n), -down(n)). Effect(tip(n), true, down(n)).
