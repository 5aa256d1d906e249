% Trucks deliver packages. A package in a truck is wherever the truck is.
% Driving states one effect. The rules move the load, and remove truck and load from the old place.
Domain(package, {letter, parcel}).
Domain(truck, {van, lorry}).
Domain(place, {depot, port, town}).
Domain(thing, package + truck).

Fluent(at(t, l), thing(t) & place(l)).
Fluent(in(p, v), package(p) & truck(v)).

Functional(at(t, l), l).
Functional(in(p, v), v).
Causes(in(p, v) & at(v, l), at(p, l)).

Action(load(p, v, l), package(p) & truck(v) & place(l)).
Precond(load(p, v, l), at(p, l) & at(v, l) & -exists(w, truck) in(p, w)).
Effect(load(p, v, l), true, in(p, v)).

Action(unload(p, v), package(p) & truck(v)).
Precond(unload(p, v), in(p, v)).
Effect(unload(p, v), true, -in(p, v)).

Action(drive(v, from, to), truck(v) & place(from) & place(to) & from != to).
Precond(drive(v, from, to), at(v, from)).
Effect(drive(v, from, to), true, at(v, to)).

% One truck can collect both packages on its way.
Problem(deliveries,
    {at(letter, depot), at(parcel, port), at(van, depot), at(lorry, town)},
    forall(p, package) (at(p, town) & -exists(v, truck) in(p, v))).

% What CCP derives for some instances. The tests check these lines.
% derived: drive(van, depot, port) deletes at(van, depot)
% derived: drive(van, depot, port) may change at(letter, depot), at(letter, port)
% derived: drive(van, depot, port) may change at(parcel, depot), at(parcel, port)
