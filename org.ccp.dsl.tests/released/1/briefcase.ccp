% Pednault's dictionary and paycheck: whatever is in the briefcase goes where the briefcase goes.
% One rule says so, and no action needs a quantified conditional effect.
% derived: carry(home, office) deletes at(briefcase, home)
% derived: carry(home, office) may change at(paycheck, home), at(paycheck, office)
Domain(place, {home, office, bank}).
Domain(item, {dictionary, paycheck}).
Domain(thing, item + {briefcase}).

Fluent(at(t, p), thing(t) & place(p)).
Fluent(in(i), item(i)).

Functional(at(t, p), p).
Causes(in(i) & at(briefcase, p), at(i, p)).

Action(put-in(i, p), item(i) & place(p)).
Precond(put-in(i, p), at(i, p) & at(briefcase, p) & -in(i)).
Effect(put-in(i, p), true, in(i)).

% The item stays where it is, as nothing causes it to be elsewhere.
Action(take-out(i), item(i)).
Precond(take-out(i), in(i)).
Effect(take-out(i), true, -in(i)).

Action(carry(from, to), place(from) & place(to) & from != to).
Precond(carry(from, to), at(briefcase, from)).
Effect(carry(from, to), true, at(briefcase, to)).

% Drop the paycheck at the bank and the dictionary at the office, and come home.
Problem(errands,
    {at(briefcase, home), at(dictionary, home), at(paycheck, home), in(paycheck)},
    at(paycheck, bank) & at(dictionary, office) & at(briefcase, home)).
