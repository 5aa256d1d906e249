% examples/blocks-hand.ccp with n blocks. "At most one" rules use counts, as a clingo user would write them.
#const n = 3.
block(1..n).
primitive(on(X, Y)) :- block(X), block(Y).
primitive(ontable(X); holding(X)) :- block(X).
covered(X, T) :- h(on(_, X), T).
carries(X, T) :- h(on(X, _), T).
busy(T) :- h(holding(_), T).
h(clear(X), T) :- block(X), time(T), not covered(X, T), not h(holding(X), T).
h(handempty, T) :- time(T), not busy(T).
:- block(Y), time(T), 2 { h(on(X, Y), T) }.
:- block(X), time(T), 2 { h(on(X, Y), T) }.
:- time(T), 2 { h(holding(X), T) }.
caused(on(X, Y), false, T) :- covered(Y, T), block(X), not h(on(X, Y), T).
caused(on(X, Y), false, T) :- carries(X, T), block(Y), not h(on(X, Y), T).
caused(holding(X), false, T) :- busy(T), block(X), not h(holding(X), T).
caused(ontable(X), false, T) :- carries(X, T).
caused(on(X, Y), false, T) :- h(ontable(X), T), block(Y).
caused(holding(X), false, T) :- carries(X, T).
caused(holding(X), false, T) :- covered(X, T).
caused(ontable(X), false, T) :- h(holding(X), T).
caused(holding(X), false, T) :- h(ontable(X), T).
caused((on(X, Y); on(Y, X)), false, T) :- h(holding(X), T), block(Y).
action(stack(X, Y); unstack(X, Y)) :- block(X), block(Y), X != Y.
action(pickup(X); putdown(X)) :- block(X).
needs(stack(X, Y), (holding(X); clear(Y))) :- action(stack(X, Y)).
needs(unstack(X, Y), (clear(X); on(X, Y); handempty)) :- action(unstack(X, Y)).
needs(putdown(X), holding(X)) :- block(X).
needs(pickup(X), (handempty; ontable(X); clear(X))) :- block(X).
:- do(A), needs(A, F), not h(F, 0).
caused(on(X, Y), true, 1) :- do(stack(X, Y)).
caused(holding(X), true, 1) :- do(unstack(X, _)).
caused(ontable(X), true, 1) :- do(putdown(X)).
caused(holding(X), true, 1) :- do(pickup(X)).
