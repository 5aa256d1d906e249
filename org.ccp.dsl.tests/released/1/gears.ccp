% Meshed gears turn together. Here are two trains: 1-2-3 and 4-5.
% Two rules pass a start or a stop along a train of any length. But they form a cycle: gears 4 and
% 5 can each be the other's cause for starting, whatever is done to gear 1. CCP warns of that.
% derived: start(1) adds turning(2), turning(3)
% derived: stop(3) deletes turning(1), turning(2)
% derived: start(1) leaves open turning(4), turning(5)
% expect: indeterminate-effect
Domain(gear, {1..5}).

Static(meshed(g, h), gear(g) & gear(h)).
Facts(meshed, {meshed(1, 2), meshed(2, 1), meshed(2, 3), meshed(3, 2), meshed(4, 5), meshed(5, 4)}).

Fluent(turning(g), gear(g)).

Causes(meshed(g, h) & turning(g), turning(h)).
Causes(meshed(g, h) & -turning(g), -turning(h)).

Action(start(g), gear(g)).
Precond(start(g), -turning(g)).
Effect(start(g), true, turning(g)).

Action(stop(g), gear(g)).
Precond(stop(g), turning(g)).
Effect(stop(g), true, -turning(g)).

% No plan is sure to work while actions leave gears open, so try this one step by step.
Problem(change-over, {turning(4), turning(5)}, turning(3) & -turning(5)).
