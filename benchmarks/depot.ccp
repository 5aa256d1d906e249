% The depot domain of the 2002 planning competition, modelled with rules: trucks carry crates between places, and
% hoists stack them on pallets.

Domain(place, {101..103}).
Domain(truck, {201..202}).
Domain(hoist, {301..303}).
Domain(pallet, {401..403}).
Domain(crate, {501..502}).
Domain(surface, pallet + crate).
Domain(locatable, truck + hoist + surface).

Fluent(at(x, p), locatable(x) & place(p)).
Fluent(on(c, s), crate(c) & surface(s)).
Fluent(in(c, t), crate(c) & truck(t)).
Fluent(lifting(h, c), hoist(h) & crate(c)).

Complex(available(h), hoist(h)).
Defined(available(h), -exists(c, crate) lifting(h, c)).
Complex(clear(s), surface(s)).
Defined(clear(s), (-exists(c, crate) on(c, s))
    & (crate(s) -> (-exists(h, hoist) lifting(h, s)) & (-exists(t, truck) in(s, t)))).

Functional(at(x, p), p).
Functional(on(c, s), s).
Functional(on(c, s), c).
Functional(in(c, t), t).
Functional(lifting(h, c), c).
Functional(lifting(h, c), h).

% A crate stands somewhere, hangs from a hoist or lies in a truck.
Causes(lifting(h, c), -on(c, s)).
Causes(on(c, s), -lifting(h, c)).
Causes(lifting(h, c), -in(c, t)).
Causes(in(c, t), -lifting(h, c)).
Causes(lifting(h, c), -at(c, p)).
Causes(in(c, t), -at(c, p)).
Causes(in(c, t), -on(c, s)).

% Nothing stands on a crate that is being moved.
Causes(lifting(h, c), -on(d, c)).
Causes(in(c, t), -on(d, c)).

Action(drive(t, from, to), truck(t) & place(from) & place(to)).
Precond(drive(t, from, to), at(t, from)).
Effect(drive(t, from, to), true, at(t, to)).

Action(lift(h, c, s, p), hoist(h) & crate(c) & surface(s) & place(p)).
Precond(lift(h, c, s, p), at(h, p) & available(h) & at(c, p) & on(c, s) & clear(c)).
Effect(lift(h, c, s, p), true, lifting(h, c)).

Action(drop(h, c, s, p), hoist(h) & crate(c) & surface(s) & place(p)).
Precond(drop(h, c, s, p), at(h, p) & at(s, p) & clear(s) & lifting(h, c)).
Effect(drop(h, c, s, p), true, on(c, s)).
Effect(drop(h, c, s, p), true, at(c, p)).

Action(load(h, c, t, p), hoist(h) & crate(c) & truck(t) & place(p)).
Precond(load(h, c, t, p), at(h, p) & at(t, p) & lifting(h, c)).
Effect(load(h, c, t, p), true, in(c, t)).

Action(unload(h, c, t, p), hoist(h) & crate(c) & truck(t) & place(p)).
Precond(unload(h, c, t, p), at(h, p) & at(t, p) & available(h) & in(c, t)).
Effect(unload(h, c, t, p), true, lifting(h, c)).
