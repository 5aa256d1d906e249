% Any gear may drive any other, which takes far longer to compile than a short time budget allows.
Domain(gear, {1..12}).
Static(meshed(g, h), gear(g) & gear(h)).
Fluent(turning(g), gear(g)).
Causes(meshed(g, h) & turning(g), turning(h)). Causes(meshed(g, h) & -turning(g), -turning(h)).
Action(start(g), gear(g)). Precond(start(g), -turning(g)). Effect(start(g), turning(g)).
Action(stop(g), gear(g)). Precond(stop(g), turning(g)). Effect(stop(g), -turning(g)).
