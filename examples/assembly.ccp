% A machine shop builds a gearbox: gears are keyed to shafts, and shafts are fitted in a housing.
% One rule moves a gear with its shaft, and another moves a shaft with its housing. The rules chain,
% so moving the housing moves gears that never touch it.
Domain(gear, {pinion, wheel}).
Domain(shaft, {axle, spindle}).
Domain(housing, {casing}).
Domain(part, gear + shaft + housing).
Domain(station, {store, bench, dock}).

Fluent(at(p, l), part(p) & station(l)).
Fluent(keyed(g, s), gear(g) & shaft(s)).
Fluent(fitted(s, h), shaft(s) & housing(h)).

% The type tests keep out atoms that make no sense, such as keyed(axle, axle).
Complex(loose(p), part(p)).
Defined(loose(p),
    (gear(p) -> -exists(s, shaft) keyed(p, s)) & (shaft(p) -> -exists(h, housing) fitted(p, h))).

Functional(at(p, l), l).
Functional(keyed(g, s), s).
Functional(fitted(s, h), h).
Causes(keyed(g, s) & at(s, l), at(g, l)).
Causes(fitted(s, h) & at(h, l), at(s, l)).

Action(move(p, from, to), part(p) & station(from) & station(to) & from != to).
Precond(move(p, from, to), at(p, from) & loose(p)).
Effect(move(p, from, to), true, at(p, to)).

% A shaft cannot be reached once it is in the housing.
Action(key(g, s, l), gear(g) & shaft(s) & station(l)).
Precond(key(g, s, l), at(g, l) & at(s, l) & loose(g) & loose(s)).
Effect(key(g, s, l), true, keyed(g, s)).

Action(fit(s, h, l), shaft(s) & housing(h) & station(l)).
Precond(fit(s, h, l), at(s, l) & at(h, l) & loose(s)).
Effect(fit(s, h, l), true, fitted(s, h)).

Action(pull(s, h), shaft(s) & housing(h)).
Precond(pull(s, h), fitted(s, h)).
Effect(pull(s, h), true, -fitted(s, h)).

% The axle was fitted too early, and has to come out again.
Problem(gearbox,
    {at(pinion, store), at(wheel, store), at(spindle, store), at(axle, bench), at(casing, bench),
        fitted(axle, casing)},
    keyed(pinion, axle) & fitted(axle, casing) & at(pinion, dock)).

% What CCP derives for some instances. The tests check these lines.
% derived: move(casing, bench, dock) deletes at(casing, bench)
% derived: move(casing, bench, dock) may change at(pinion, bench), at(pinion, dock)
% derived: move(casing, bench, dock) may change at(wheel, bench), at(wheel, dock), at(axle, bench)
% derived: move(casing, bench, dock) may change at(axle, dock), at(spindle, bench)
% derived: move(casing, bench, dock) may change at(spindle, dock)
% derived: fit(axle, casing, bench) deletes loose(axle)
