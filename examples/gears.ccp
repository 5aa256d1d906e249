% Meshed gears turn together. Here are two trains: 1-2-3 and 4-5.
% Two rules pass a start or a stop along a train of any length. But they form a cycle. Gears 4 and
% 5 can each cause the other to turn, so they may start even when the action is on gear 1.
% CCP warns of that. See gears-founded.ccp for the cure.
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

% The actions leave it undetermined whether some gears turn, so no plan is sure to work.
% Try this problem in Eclipse's Step Through view, where you pick each outcome.
Problem(change-over, {turning(4), turning(5)}, turning(3) & -turning(5)).

% What CCP derives for some instances. The tests check these lines.
% derived: start(1) adds turning(2), turning(3)
% derived: start(1) leaves open turning(4), turning(5)
% derived: stop(3) deletes turning(1), turning(2)
% derived: stop(3) leaves open turning(4), turning(5)
% expect: indeterminate-effect
