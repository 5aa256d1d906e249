% Five stations lie on a ring, and the first has the generator. A station is live if closed switches
% join it to the generator. That is a recursive definition, so no action has to say what goes dark.
Domain(station, {1..5}).

% A static relation may be defined too. Here, arithmetic saves listing the ring.
Static(next(a, b), station(a) & station(b)).
Defined(next(a, b), b = a + 1 | a = 5 & b = 1).

% The switch on the cable from a station to the next.
Fluent(closed(a), station(a)).

Complex(joined(a, b), station(a) & station(b)).
Defined(joined(a, b), next(a, b) & closed(a) | next(b, a) & closed(b)).

Complex(live(a), station(a)).
Defined(live(a), a = 1 | exists(b, station) (joined(a, b) & live(b))).

Action(open(a), station(a)).
Precond(open(a), closed(a)).
Effect(open(a), -closed(a)).

Action(close(a), station(a)).
Precond(close(a), -closed(a)).
Effect(close(a), closed(a)).

% Station 3 is to be repaired, and the others must stay live.
Problem(repair,
    {closed(1), closed(2), closed(3), closed(4)},
    forall(a, station) (live(a) <-> a != 3)).

% What CCP derives for some instances. The tests check these lines.
% derived: open(2) deletes joined(2, 3), joined(3, 2)
% derived: close(5) adds joined(1, 5), joined(5, 1)
