% A farmer takes a wolf, a goat and a cabbage over a river, in a boat with room for one of them.
% Nobody may be left to be eaten. Those are constraints: they rule a crossing out, and move nothing.
Domain(cargo, {wolf, goat, cabbage}).
Domain(traveller, cargo + {farmer}).
Domain(bank, {near, far}).

Static(eats(x, y), cargo(x) & cargo(y)).
Facts(eats, {eats(wolf, goat), eats(goat, cabbage)}).

Fluent(at(x, b), traveller(x) & bank(b)).
Functional(at(x, b), b).

Constraint(exists(b, bank) at(x, b)).
Constraint(eats(x, y) & at(x, b) & at(y, b) -> at(farmer, b)).

Action(cross(from, to), bank(from) & bank(to) & from != to).
Precond(cross(from, to), at(farmer, from)).
Effect(cross(from, to), at(farmer, to)).

Action(ferry(x, from, to), cargo(x) & bank(from) & bank(to) & from != to).
Precond(ferry(x, from, to), at(farmer, from) & at(x, from)).
Effect(ferry(x, from, to), at(farmer, to) & at(x, to)).

Problem(all-over,
    {at(farmer, near), at(wolf, near), at(goat, near), at(cabbage, near)},
    forall(x, traveller) at(x, far)).

% What CCP derives for some instances. The tests check these lines.
% derived: cross(near, far) deletes at(farmer, near)
% derived: ferry(goat, near, far) deletes at(goat, near), at(farmer, near)
