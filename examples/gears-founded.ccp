% The rules of gears.ccp, on three trains: 1-2-3, 4-5 and 6-7.
% With founded causation, a change must go back to the action, so no train starts by itself.
Causation(founded).

Domain(gear, {1..7}).

Static(drives(g, h), gear(g) & gear(h)).
Facts(drives, {drives(1, 2), drives(2, 3), drives(4, 5), drives(6, 7)}).
Static(meshed(g, h), gear(g) & gear(h)).
Defined(meshed(g, h), drives(g, h) | drives(h, g)).

Fluent(turning(g), gear(g)).

Causes(meshed(g, h) & turning(g), turning(h)).
Causes(meshed(g, h) & -turning(g), -turning(h)).

Action(start(g), gear(g)).
Precond(start(g), -turning(g)).
Effect(start(g), turning(g)).

Action(stop(g), gear(g)).
Precond(stop(g), turning(g)).
Effect(stop(g), -turning(g)).

Problem(change-over, {turning(4), turning(5)}, turning(3) & -turning(5) & turning(7)).

% What CCP derives for some instances. The tests check these lines.
% derived: start(1) adds turning(2), turning(3)
% derived: stop(5) deletes turning(4)
