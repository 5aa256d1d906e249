% expect: suspect-variable
Domain(room, {hall, lab, attic}).
Fluent(lit(r), room(r)).
Action(light(target), room(target)).
Precond(light(target), -lit(target)).
Effect(light(target), true, lit(traget)).
