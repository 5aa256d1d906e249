% The rovers domain of the 2002 planning competition, modelled with rules: rovers take samples and pictures, and send
% the results to a lander. The benchmark adds the Facts.

Domain(rover, {101..101}).
Domain(store, {201..201}).
Domain(camera, {301..301}).
Domain(objective, {401..402}).
Domain(waypoint, {1001..1004}).
Domain(mode, {colour, sharp, coarse}).
Domain(lander, {general}).

Static(lander-at(l, w), lander(l) & waypoint(w)).
Static(can-traverse(r, v, w), rover(r) & waypoint(v) & waypoint(w)).
Static(visible(v, w), waypoint(v) & waypoint(w)).
Static(visible-from(o, w), objective(o) & waypoint(w)).
Static(analyses-soil(r), rover(r)).
Static(analyses-rock(r), rover(r)).
Static(store-of(s, r), store(s) & rover(r)).
Static(on-board(c, r), camera(c) & rover(r)).
Static(supports(c, m), camera(c) & mode(m)).
Static(target(c, o), camera(c) & objective(o)).

Fluent(at(r, w), rover(r) & waypoint(w)).
Fluent(full(s), store(s)).
Fluent(calibrated(c, r), camera(c) & rover(r)).
Fluent(soil-at(w), waypoint(w)).
Fluent(rock-at(w), waypoint(w)).
Fluent(has-soil(r, w), rover(r) & waypoint(w)).
Fluent(has-rock(r, w), rover(r) & waypoint(w)).
Fluent(has-image(r, o, m), rover(r) & objective(o) & mode(m)).
Fluent(sent-soil(w), waypoint(w)).
Fluent(sent-rock(w), waypoint(w)).
Fluent(sent-image(o, m), objective(o) & mode(m)).

Complex(empty(s), store(s)).
Defined(empty(s), -full(s)).

Functional(at(r, w), w).
Causes(has-soil(r, w), -soil-at(w)).
Causes(has-rock(r, w), -rock-at(w)).

Action(navigate(r, v, w), rover(r) & waypoint(v) & waypoint(w)).
Precond(navigate(r, v, w), can-traverse(r, v, w) & at(r, v) & visible(v, w)).
Effect(navigate(r, v, w), true, at(r, w)).

Action(sample-soil(r, s, w), rover(r) & store(s) & waypoint(w)).
Precond(sample-soil(r, s, w), at(r, w) & soil-at(w) & analyses-soil(r) & store-of(s, r) & empty(s)).
Effect(sample-soil(r, s, w), true, full(s)).
Effect(sample-soil(r, s, w), true, has-soil(r, w)).

Action(sample-rock(r, s, w), rover(r) & store(s) & waypoint(w)).
Precond(sample-rock(r, s, w), at(r, w) & rock-at(w) & analyses-rock(r) & store-of(s, r) & empty(s)).
Effect(sample-rock(r, s, w), true, full(s)).
Effect(sample-rock(r, s, w), true, has-rock(r, w)).

Action(drop(r, s), rover(r) & store(s)).
Precond(drop(r, s), store-of(s, r) & full(s)).
Effect(drop(r, s), true, -full(s)).

Action(calibrate(r, c, o, w), rover(r) & camera(c) & objective(o) & waypoint(w)).
Precond(calibrate(r, c, o, w), target(c, o) & at(r, w) & visible-from(o, w) & on-board(c, r)).
Effect(calibrate(r, c, o, w), true, calibrated(c, r)).

Action(take-image(r, w, o, c, m), rover(r) & waypoint(w) & objective(o) & camera(c) & mode(m)).
Precond(take-image(r, w, o, c, m),
    calibrated(c, r) & on-board(c, r) & supports(c, m) & visible-from(o, w) & at(r, w)).
Effect(take-image(r, w, o, c, m), true, has-image(r, o, m)).
Effect(take-image(r, w, o, c, m), true, -calibrated(c, r)).

Action(send-soil(r, l, p, v, w), rover(r) & lander(l) & waypoint(p) & waypoint(v) & waypoint(w)).
Precond(send-soil(r, l, p, v, w), at(r, v) & lander-at(l, w) & has-soil(r, p) & visible(v, w)).
Effect(send-soil(r, l, p, v, w), true, sent-soil(p)).

Action(send-rock(r, l, p, v, w), rover(r) & lander(l) & waypoint(p) & waypoint(v) & waypoint(w)).
Precond(send-rock(r, l, p, v, w), at(r, v) & lander-at(l, w) & has-rock(r, p) & visible(v, w)).
Effect(send-rock(r, l, p, v, w), true, sent-rock(p)).

Action(send-image(r, l, o, m, v, w), rover(r) & lander(l) & objective(o) & mode(m) & waypoint(v) & waypoint(w)).
Precond(send-image(r, l, o, m, v, w), at(r, v) & lander-at(l, w) & has-image(r, o, m) & visible(v, w)).
Effect(send-image(r, l, o, m, v, w), true, sent-image(o, m)).
