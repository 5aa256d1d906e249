package org.ccp.dsl.ide.suggest;

/** Domains in the style of PDDL, with every effect written out. */
public final class HandWritten {
    public static final String DELIVERY =
            """
            Domain(parcel, {p1, p2}).
            Domain(van, {t1}).
            Domain(town, {depot, shop}).
            Domain(thing, parcel + van).
            Fluent(at(x, l), thing(x) & town(l)).
            Fluent(in(p, t), parcel(p) & van(t)).
            Fluent(empty(t), van(t)).

            Action(drive(t, a, b), van(t) & town(a) & town(b)).
            Precond(drive(t, a, b), at(t, a)).
            Effect(drive(t, a, b), at(t, b)).
            Effect(drive(t, a, b), a != b, -at(t, a)).

            Action(load(p, t, l), parcel(p) & van(t) & town(l)).
            Precond(load(p, t, l), at(p, l) & at(t, l) & empty(t)).
            Effect(load(p, t, l), in(p, t) & -at(p, l) & -empty(t)).

            Action(unload(p, t, l), parcel(p) & van(t) & town(l)).
            Precond(unload(p, t, l), in(p, t) & at(t, l)).
            Effect(unload(p, t, l), at(p, l) & -in(p, t) & empty(t)).
            """;

    public static final String ERRAND =
            "Problem(errand, {at(p1, depot), empty(t1), at(p2, shop), at(t1, depot)}, at(p1, shop)).\n";

    /** The same, but unloading leaves the parcel in the van. */
    public static final String FORGETFUL = DELIVERY.replace(" & -in(p, t)", "");

    static final String BRIEFCASE =
            """
            Domain(item, {pen, map}).
            Domain(room, {home, office}).
            Fluent(case-at(l), room(l)).
            Fluent(at(o, l), item(o) & room(l)).
            Fluent(in(o), item(o)).
            Action(move(a, b), room(a) & room(b) & a != b).
            Precond(move(a, b), case-at(a)).
            Effect(move(a, b), case-at(b) & -case-at(a)).
            Effect(move(a, b), in(o), at(o, b) & -at(o, a)).
            Action(put(o, l), item(o) & room(l)).
            Precond(put(o, l), at(o, l) & case-at(l)).
            Effect(put(o, l), in(o)).
            Action(take(o), item(o)).
            Precond(take(o), in(o)).
            Effect(take(o), -in(o)).
            Problem(go, {case-at(home), at(pen, home), at(map, office)}, at(pen, office)).
            """;

    private HandWritten() {}
}
