% Rockets take cargo from the earth. There is no fuel elsewhere, so each flies once.
% A launch states only where the rocket ends up; the rules empty its tank and move its cargo.
Domain(rocket, {atlas, titan}).
Domain(cargo, {rover, probe}).
Domain(place, {earth, moon, mars}).
Domain(thing, rocket + cargo).

Fluent(at(t, p), thing(t) & place(p)).
Fluent(aboard(c, r), cargo(c) & rocket(r)).
Fluent(fuelled(r), rocket(r)).

Functional(at(t, p), p).
Functional(aboard(c, r), r).  % so loading takes cargo out of any other rocket
Causes(aboard(c, r) & at(r, p), at(c, p)).
Causes(at(r, p) & p != earth, -fuelled(r)).

Action(fuel(r), rocket(r)).
Precond(fuel(r), at(r, earth) & -fuelled(r)).
Effect(fuel(r), true, fuelled(r)).

Action(load(c, r, p), cargo(c) & rocket(r) & place(p)).
Precond(load(c, r, p), at(c, p) & at(r, p) & -aboard(c, r)).
Effect(load(c, r, p), true, aboard(c, r)).

Action(unload(c, r), cargo(c) & rocket(r)).
Precond(unload(c, r), aboard(c, r)).
Effect(unload(c, r), true, -aboard(c, r)).

Action(launch(r, p), rocket(r) & place(p) & p != earth).
Precond(launch(r, p), at(r, earth) & fuelled(r)).
Effect(launch(r, p), true, at(r, p)).

% Each rocket flies once, so each takes one load.
Problem(two-missions,
    {at(atlas, earth), at(titan, earth), at(rover, earth), at(probe, earth)},
    at(rover, moon) & at(probe, mars)).

% What CCP derives for some instances. The tests check these lines.
% derived: launch(atlas, moon) deletes at(atlas, earth), fuelled(atlas)
% derived: launch(atlas, moon) may change at(rover, earth), at(rover, moon), at(probe, earth)
% derived: launch(atlas, moon) may change at(probe, moon)
