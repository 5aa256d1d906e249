% Every statement of version 1, and each spelling of every connective.
// Words that later versions may make keywords are used as names here.
/* So is n-1, which is a name and no subtraction. */
Domain(room, {hall, küche}). domain(floor, {1..2}), Domain(place, room + floor + {roof});
Fluent(at(x), place(x))
fluent(goal)
Fluent(initially(n-1), floor(n-1)).
Fluent(cost, true).
Static(link(x, y), room(x) & room(y) & x != y).
static(open(x), room(x)).
Facts(link, {link(hall, küche), link(küche, hall)}).
Axiom(exists(x, room) open(x)).
axiom(∀(x, room) (open(x) ∨ ¬open(x))).
Complex(indoors, true).
Defined(indoors, ∃(x, room) at(x)).
complex(exclusive(x), room(x)).
defined(exclusive(x), at(x) and not goal or (cost <-> goal) && (cost => goal) || ~(cost ≡ goal)).
Functional(at(x), x).
Causes(at(roof) /\ (cost \/ !cost), goal).
causes(initially(1) ∧ (cost ⊃ goal) ∧ (cost → goal), -initially(2)).
Action(walk(x, y), room(x) & room(y) & x \= y).
Precond(walk(x, y), at(x) & link(x, y) & (open(y) -> indoors)).
Effect(walk(x, y), true, at(y)).
action(climb(import), place(import) & import ≠ hall).
precond(climb(import), forall(y, room) (at(y) -> exclusive(y)) & -at(import) & (cost <=> cost) & (goal ↔ goal)).
effect(climb(import), true, at(import)).
Effect(climb(import), import = 1 | false, cost).
Problem(up, {at(hall), open(küche)}, goal & cost).
problem(Domain, {at(hall), open(hall)}, at(küche)).
