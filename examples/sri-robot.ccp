% SRI's robot pushes boxes from room to room, and stands on one to reach a light switch.
% Rules say when it stops being next to a box. Without them, every action that moves the robot
% would have to say so.
Domain(room, {lab, hall, office}).
Domain(box, {crate, chest}).

Static(door(r, s), room(r) & room(s)).
Facts(door, {door(lab, hall), door(hall, lab), door(hall, office), door(office, hall)}).

Fluent(robot-in(r), room(r)).
Fluent(in(b, r), box(b) & room(r)).
Fluent(next-to(b), box(b)).
Fluent(on(b), box(b)).
Fluent(lit(r), room(r)).

Complex(on-floor).
Defined(on-floor, -exists(b, box) on(b)).

Functional(robot-in(r), r).
Functional(in(b, r), r).
Functional(next-to(b), b).
Causes(robot-in(r) & -in(b, r), -next-to(b)).
Causes(on(b), next-to(b)).

Action(go(from, to), room(from) & room(to) & from != to).
Precond(go(from, to), robot-in(from) & door(from, to) & on-floor).
Effect(go(from, to), true, robot-in(to)).

Action(approach(b, r), box(b) & room(r)).
Precond(approach(b, r), robot-in(r) & in(b, r) & on-floor).
Effect(approach(b, r), true, next-to(b)).

% The box comes along, so the robot is still next to it.
Action(push(b, from, to), box(b) & room(from) & room(to) & from != to).
Precond(push(b, from, to), next-to(b) & robot-in(from) & door(from, to) & on-floor).
Effect(push(b, from, to), true, robot-in(to)).
Effect(push(b, from, to), true, in(b, to)).

Action(climb-up(b), box(b)).
Precond(climb-up(b), next-to(b) & on-floor).
Effect(climb-up(b), true, on(b)).

Action(climb-down(b), box(b)).
Precond(climb-down(b), on(b)).
Effect(climb-down(b), true, -on(b)).

Action(switch-on(r, b), room(r) & box(b)).
Precond(switch-on(r, b), robot-in(r) & on(b)).
Effect(switch-on(r, b), true, lit(r)).

% The office has no box to stand on.
Problem(light, {robot-in(hall), in(crate, lab), in(chest, lab)}, lit(office) & on-floor).

% What CCP derives for some instances. The tests check these lines.
% derived: approach(crate, lab) deletes next-to(chest)
% derived: go(lab, hall) deletes robot-in(lab), next-to(crate), next-to(chest)
% derived: push(crate, lab, hall) deletes robot-in(lab), in(crate, lab)
