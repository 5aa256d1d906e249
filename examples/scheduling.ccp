% A workshop books parts on machines, one time slot after another.
% Rules say what heat does to a finish, so no machine has to list what it spoils.
Domain(part, {lid, tray}).
Domain(machine, {roller, polisher, sprayer}).
Domain(colour, {red, blue}).

Fluent(booked(p, m), part(p) & machine(m)).  % in the current slot
Fluent(flat(p), part(p)).
Fluent(hot(p), part(p)).
Fluent(rough(p), part(p)).
Fluent(painted(p, c), part(p) & colour(c)).

Complex(idle(m), machine(m)).
Defined(idle(m), -exists(p, part) booked(p, m)).
Complex(free(p), part(p)).
Defined(free(p), -exists(m, machine) booked(p, m)).

% A chain: the roller heats, heat roughens, and a rough surface holds no paint.
Causes(booked(p, roller), hot(p)).
Causes(hot(p), rough(p)).
Causes(rough(p), -painted(p, c)).
Functional(painted(p, c), c).

Action(roll(p), part(p)).
Precond(roll(p), free(p) & idle(roller)).
Effect(roll(p), true, booked(p, roller)).
Effect(roll(p), true, flat(p)).

Action(polish(p), part(p)).
Precond(polish(p), free(p) & idle(polisher) & -hot(p)).
Effect(polish(p), true, booked(p, polisher)).
Effect(polish(p), true, -rough(p)).

Action(paint(p, c), part(p) & colour(c)).
Precond(paint(p, c), free(p) & idle(sprayer) & -rough(p)).
Effect(paint(p, c), true, booked(p, sprayer)).
Effect(paint(p, c), true, painted(p, c)).

% Parts cool, but stay rough: what a rule has caused stays true after the cause is gone.
Action(next-slot).
Precond(next-slot, true).
Effect(next-slot, true, -booked(p, m)).
Effect(next-slot, true, -hot(p)).

% Rolling spoils the lid's paint, so it has to be polished and painted again.
Problem(order, {painted(lid, red)}, flat(lid) & painted(lid, red) & painted(tray, blue)).

% What CCP derives for some instances. The tests check these lines.
% derived: roll(lid) adds hot(lid), rough(lid)
% derived: roll(lid) deletes painted(lid, red), painted(lid, blue), idle(roller), free(lid)
% derived: paint(lid, red) deletes painted(lid, blue), idle(sprayer), free(lid)
