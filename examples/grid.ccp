% A robot with one hand fetches keys to open the locked cells of a grid.
% Picking up, putting down and swapping state only where keys go. One set of rules does the rest.
Domain(cell, {nw, ne, sw, se}).
Domain(key, {brass, iron}).

Static(adjacent(c, d), cell(c) & cell(d)).
Facts(adjacent, {
    adjacent(nw, ne), adjacent(ne, nw), adjacent(sw, se), adjacent(se, sw),
    adjacent(nw, sw), adjacent(sw, nw), adjacent(ne, se), adjacent(se, ne)}).
Static(fits(k, c), key(k) & cell(c)).
Facts(fits, {fits(brass, se), fits(iron, sw)}).

Fluent(robot-at(c), cell(c)).
Fluent(at(k, c), key(k) & cell(c)).
Fluent(holding(k), key(k)).
Fluent(locked(c), cell(c)).

Complex(open(c), cell(c)).
Defined(open(c), -locked(c)).
Complex(hand-empty).
Defined(hand-empty, -exists(k, key) holding(k)).

Functional(robot-at(c), c).
Functional(at(k, c), c).
Functional(holding(k), k).
Causes(holding(k), -at(k, c)).
Causes(at(k, c), -holding(k)).

Action(move(from, to), cell(from) & cell(to) & from != to).
Precond(move(from, to), robot-at(from) & adjacent(from, to) & open(to)).
Effect(move(from, to), true, robot-at(to)).

Action(pick-up(k, c), key(k) & cell(c)).
Precond(pick-up(k, c), robot-at(c) & at(k, c) & hand-empty).
Effect(pick-up(k, c), true, holding(k)).

Action(put-down(k, c), key(k) & cell(c)).
Precond(put-down(k, c), robot-at(c) & holding(k)).
Effect(put-down(k, c), true, at(k, c)).

Action(swap(old, new, c), key(old) & key(new) & cell(c) & old != new).
Precond(swap(old, new, c), robot-at(c) & holding(old) & at(new, c)).
Effect(swap(old, new, c), true, at(old, c)).
Effect(swap(old, new, c), true, holding(new)).

Action(unlock(from, c, k), cell(from) & cell(c) & key(k) & from != c).
Precond(unlock(from, c, k), robot-at(from) & adjacent(from, c) & locked(c) & holding(k)
    & fits(k, c)).
Effect(unlock(from, c, k), true, -locked(c)).

% The key to the last cell lies behind another lock.
Problem(two-locks,
    {robot-at(nw), at(iron, ne), at(brass, sw), locked(sw), locked(se)},
    robot-at(se)).

% What CCP derives for some instances. The tests check these lines.
% derived: pick-up(brass, nw) deletes at(brass, nw), hand-empty
% derived: swap(brass, iron, nw) deletes at(iron, nw), holding(brass)
% derived: unlock(ne, se, brass) adds open(se)
