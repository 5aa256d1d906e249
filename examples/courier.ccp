% A courier pays for each road, and for handling a parcel. The cheapest plan is not the shortest:
% the ferry from the depot to the island costs more than the way round by the bridge.
Domain(place, {depot, bridge, island}).
Domain(parcel, {letter, crate}).
Domain(thing, parcel + {van}).

Fluent(at(t, p), thing(t) & place(p)).
Fluent(aboard(c), parcel(c)).

Functional(at(t, p), p).
Causes(aboard(c) & at(van, p), at(c, p)).

% A road without a toll has no cost, so the van cannot take it.
Quantity(toll(from, to), place(from) & place(to)).
Facts(toll, {toll(depot, island) = 9, toll(depot, bridge) = 2, toll(bridge, island) = 3}).

Quantity(weight(c), parcel(c)).
Facts(weight, {weight(letter) = 0, weight(crate) = 4}).

Action(drive(from, to), place(from) & place(to) & from != to).
Precond(drive(from, to), at(van, from)).
Effect(drive(from, to), at(van, to)).
Cost(drive(from, to), toll(from, to)).

Action(load(c, p), parcel(c) & place(p)).
Precond(load(c, p), at(c, p) & at(van, p) & -aboard(c)).
Effect(load(c, p), aboard(c)).
Cost(load(c, p), weight(c) + 1).

% An action without a Cost costs 1.
Action(unload(c), parcel(c)).
Precond(unload(c), aboard(c)).
Effect(unload(c), -aboard(c)).

Problem(delivery,
    {at(van, depot), at(letter, depot), at(crate, depot)},
    at(crate, island) & -aboard(crate)).

% What CCP derives for some instances. The tests check these lines.
% derived: drive(depot, bridge) deletes at(van, depot)
% derived: drive(depot, bridge) may change at(letter, depot), at(letter, bridge)
% derived: drive(depot, bridge) may change at(crate, depot), at(crate, bridge)
