% A ferry takes cars across the water, one at a time. This is the example to read first.
% Each action states one effect. Its delete list, and all changes to `empty`, are derived.
% derived: sail(north, south) deletes ferry-at(north)
% derived: board(taxi, north) deletes at(taxi, north), empty
% derived: debark(taxi, south) adds empty
% derived: debark(taxi, south) deletes aboard(taxi)
Domain(car, {taxi, jeep}).
Domain(port, {north, south, island}).

Fluent(ferry-at(p), port(p)).
Fluent(at(c, p), car(c) & port(p)).
Fluent(aboard(c), car(c)).

Complex(empty).
Defined(empty, -exists(c, car) aboard(c)).

% One place for the ferry, one place for each car, and one car on deck.
Functional(ferry-at(p), p).
Functional(at(c, p), p).
Functional(aboard(c), c).

% A rule works in one direction, so "ashore or aboard, never both" takes two.
Causes(aboard(c), -at(c, p)).
Causes(at(c, p), -aboard(c)).

Action(sail(from, to), port(from) & port(to) & from != to).
Precond(sail(from, to), ferry-at(from)).
Effect(sail(from, to), true, ferry-at(to)).

Action(board(c, p), car(c) & port(p)).
Precond(board(c, p), at(c, p) & ferry-at(p) & empty).
Effect(board(c, p), true, aboard(c)).

Action(debark(c, p), car(c) & port(p)).
Precond(debark(c, p), aboard(c) & ferry-at(p)).
Effect(debark(c, p), true, at(c, p)).

% A problem gives the atoms that are true at the start, and a goal.
Problem(crossing,
    {ferry-at(north), at(taxi, north), at(jeep, south)},
    at(taxi, south) & at(jeep, island)).
