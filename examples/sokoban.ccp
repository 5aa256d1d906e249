% Sokoban: a keeper pushes crates, and cannot pull them, until each stands on a target.
% `clear` and `stored` follow from where the crates are, so one push action serves for all cells.
%
%     a1  a2 [a3]
%     b1  b2 [b3]     targets are in brackets
Domain(cell, {a1, a2, a3, b1, b2, b3}).
Domain(crate, {red, blue}).

Static(adjacent(x, y), cell(x) & cell(y)).
Facts(adjacent, {
    adjacent(a1, a2), adjacent(a2, a1), adjacent(a2, a3), adjacent(a3, a2),
    adjacent(b1, b2), adjacent(b2, b1), adjacent(b2, b3), adjacent(b3, b2),
    adjacent(a1, b1), adjacent(b1, a1), adjacent(a2, b2), adjacent(b2, a2),
    adjacent(a3, b3), adjacent(b3, a3)}).
Static(in-line(x, y, z), cell(x) & cell(y) & cell(z)).
Facts(in-line, {
    in-line(a1, a2, a3), in-line(a3, a2, a1), in-line(b1, b2, b3), in-line(b3, b2, b1)}).
Static(target(x), cell(x)).
Facts(target, {target(a3), target(b3)}).

Fluent(keeper-at(x), cell(x)).
Fluent(at(c, x), crate(c) & cell(x)).

Complex(clear(x), cell(x)).
Defined(clear(x), -exists(c, crate) at(c, x)).
Complex(stored(c), crate(c)).
Defined(stored(c), exists(x, cell) (at(c, x) & target(x))).

Functional(keeper-at(x), x).
Functional(at(c, x), x).  % a crate is in one cell
Functional(at(c, x), c).  % a cell holds one crate

Action(walk(x, y), cell(x) & cell(y) & x != y).
Precond(walk(x, y), keeper-at(x) & adjacent(x, y) & clear(y)).
Effect(walk(x, y), true, keeper-at(y)).

% The keeper steps from x to y, and the crate slides from y to z.
Action(push(c, x, y, z), crate(c) & cell(x) & cell(y) & cell(z) & x != y & y != z & x != z).
Precond(push(c, x, y, z), keeper-at(x) & at(c, y) & in-line(x, y, z) & clear(z)).
Effect(push(c, x, y, z), true, keeper-at(y)).
Effect(push(c, x, y, z), true, at(c, z)).

% The keeper has to walk back to get behind the second crate.
Problem(tidy, {keeper-at(a1), at(red, a2), at(blue, b2)}, forall(c, crate) stored(c)).

% What CCP derives for some instances. The tests check these lines.
% derived: push(red, a1, a2, a3) adds clear(a2), stored(red)
% derived: push(red, a1, a2, a3) deletes keeper-at(a1), at(red, a2), clear(a3)
