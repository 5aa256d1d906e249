% The barman domain of the 2011 planning competition, modelled with rules and without its costs: a robot with two
% hands mixes cocktails. The benchmark adds more Facts.

Domain(hand, {left, right}).
Domain(level, {0..2}).
Domain(dispenser, {101..103}).
Domain(ingredient, {201..203}).
Domain(cocktail, {301..302}).
Domain(beverage, ingredient + cocktail).
Domain(shot, {401..403}).
Domain(shaker, {501..501}).
Domain(container, shot + shaker).

Static(dispenses(d, i), dispenser(d) & ingredient(i)).
Static(empty-level(k, l), shaker(k) & level(l)).
Static(next(l, m), level(l) & level(m)).
Static(first-part(c, i), cocktail(c) & ingredient(i)).
Static(second-part(c, i), cocktail(c) & ingredient(i)).
Facts(next, {next(0, 1), next(1, 2)}).

Fluent(ontable(c), container(c)).
Fluent(holding(h, c), hand(h) & container(c)).
Fluent(contains(c, b), container(c) & beverage(b)).
Fluent(clean(c), container(c)).
Fluent(used(s, b), shot(s) & beverage(b)).
Fluent(shaker-level(k, l), shaker(k) & level(l)).
Fluent(unshaken(k), shaker(k)).
Fluent(shaken(k), shaker(k)).

Complex(handempty(h), hand(h)).
Defined(handempty(h), -exists(c, container) holding(h, c)).
Complex(empty(c), container(c)).
Defined(empty(c), -exists(b, beverage) contains(c, b)).

Functional(holding(h, c), c).
Functional(holding(h, c), h).
Functional(shaker-level(k, l), l).
Causes(holding(h, c), -ontable(c)).
Causes(ontable(c), -holding(h, c)).
Causes(contains(c, b), -clean(c)).
Causes(clean(s), -used(s, b)).
Causes(shaken(k), -unshaken(k)).
Causes(unshaken(k), -shaken(k)).

% A shot holds one beverage, and so does a shaker once it has been shaken.
Causes(shot(c) & contains(c, b) & b != other, -contains(c, other)).
Causes(shaken(k) & ingredient(i), -contains(k, i)).
Causes(empty(k), -shaken(k)).

Action(grasp(h, c), hand(h) & container(c)).
Precond(grasp(h, c), ontable(c) & handempty(h)).
Effect(grasp(h, c), true, holding(h, c)).

Action(leave(h, c), hand(h) & container(c)).
Precond(leave(h, c), holding(h, c)).
Effect(leave(h, c), true, ontable(c)).

Action(fill-shot(s, i, h, g, d), shot(s) & ingredient(i) & hand(h) & hand(g) & dispenser(d)).
Precond(fill-shot(s, i, h, g, d), holding(h, s) & handempty(g) & dispenses(d, i) & empty(s) & clean(s)).
Effect(fill-shot(s, i, h, g, d), true, contains(s, i)).
Effect(fill-shot(s, i, h, g, d), true, used(s, i)).

Action(refill-shot(s, i, h, g, d), shot(s) & ingredient(i) & hand(h) & hand(g) & dispenser(d)).
Precond(refill-shot(s, i, h, g, d), holding(h, s) & handempty(g) & dispenses(d, i) & empty(s) & used(s, i)).
Effect(refill-shot(s, i, h, g, d), true, contains(s, i)).

Action(empty-shot(h, s, b), hand(h) & shot(s) & beverage(b)).
Precond(empty-shot(h, s, b), holding(h, s) & contains(s, b)).
Effect(empty-shot(h, s, b), true, -contains(s, b)).

Action(clean-shot(s, b, h, g), shot(s) & beverage(b) & hand(h) & hand(g)).
Precond(clean-shot(s, b, h, g), holding(h, s) & handempty(g) & empty(s) & used(s, b)).
Effect(clean-shot(s, b, h, g), true, clean(s)).

Action(pour-first(s, i, k, h, l, m), shot(s) & ingredient(i) & shaker(k) & hand(h) & level(l) & level(m)).
Precond(pour-first(s, i, k, h, l, m),
    holding(h, s) & contains(s, i) & empty(k) & clean(k) & shaker-level(k, l) & next(l, m)).
Effect(pour-first(s, i, k, h, l, m), true, -contains(s, i)).
Effect(pour-first(s, i, k, h, l, m), true, contains(k, i)).
Effect(pour-first(s, i, k, h, l, m), true, unshaken(k)).
Effect(pour-first(s, i, k, h, l, m), true, shaker-level(k, m)).

Action(pour-more(s, i, k, h, l, m), shot(s) & ingredient(i) & shaker(k) & hand(h) & level(l) & level(m)).
Precond(pour-more(s, i, k, h, l, m), holding(h, s) & contains(s, i) & unshaken(k) & shaker-level(k, l) & next(l, m)).
Effect(pour-more(s, i, k, h, l, m), true, -contains(s, i)).
Effect(pour-more(s, i, k, h, l, m), true, contains(k, i)).
Effect(pour-more(s, i, k, h, l, m), true, shaker-level(k, m)).

Action(empty-shaker(h, k, c, l, m), hand(h) & shaker(k) & cocktail(c) & level(l) & level(m)).
Precond(empty-shaker(h, k, c, l, m),
    holding(h, k) & contains(k, c) & shaken(k) & shaker-level(k, l) & empty-level(k, m)).
Effect(empty-shaker(h, k, c, l, m), true, -contains(k, b)).
Effect(empty-shaker(h, k, c, l, m), true, shaker-level(k, m)).

Action(clean-shaker(h, g, k), hand(h) & hand(g) & shaker(k)).
Precond(clean-shaker(h, g, k), holding(h, k) & handempty(g) & empty(k)).
Effect(clean-shaker(h, g, k), true, clean(k)).

Action(shake(c, i, j, k, h, g), cocktail(c) & ingredient(i) & ingredient(j) & shaker(k) & hand(h) & hand(g)).
Precond(shake(c, i, j, k, h, g),
    holding(h, k) & handempty(g) & contains(k, i) & contains(k, j) & first-part(c, i) & second-part(c, j)
    & unshaken(k)).
Effect(shake(c, i, j, k, h, g), true, shaken(k)).
Effect(shake(c, i, j, k, h, g), true, contains(k, c)).

Action(serve(b, s, h, k, l, m), beverage(b) & shot(s) & hand(h) & shaker(k) & level(l) & level(m)).
Precond(serve(b, s, h, k, l, m),
    holding(h, k) & shaken(k) & empty(s) & clean(s) & contains(k, b) & shaker-level(k, l) & next(m, l)).
Effect(serve(b, s, h, k, l, m), true, contains(s, b)).
Effect(serve(b, s, h, k, l, m), true, shaker-level(k, m)).
