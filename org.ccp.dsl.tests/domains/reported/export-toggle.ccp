Fluent(lit).
Action(press). Precond(press, true).
Effect(press, lit, -lit).
Effect(press, -lit, lit).
