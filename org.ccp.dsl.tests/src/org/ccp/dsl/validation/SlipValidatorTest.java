package org.ccp.dsl.validation;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlipValidatorTest {
    private static final String ROOMS =
            """
            Domain(room, {hall, lab}). Domain(car, {c, d}). Domain(level, {1..3}).
            Fluent(lit(r), room(r)). Fluent(at(x, r), car(x) & room(r)). Fluent(wet(n), level(n)).
            Action(light(target), room(target)). Precond(light(target), -lit(target)).
            """;

    private static void check(String marked) {
        Marked.assertMarked(ROOMS + marked, found -> found.code().id().startsWith("suspect-"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Effect(light(target), true, lit([suspect-variable:traget])).",
                "Effect(light([suspect-variable:traget]), true, lit(target)).",
                "Effect(light(place), lit([suspect-variable:plaec]), -lit(plaec)).",
                "Effect(light(y), true, lit([suspect-variable:Y])).",
                "Causes(at(x, place), lit([suspect-variable:palce])).",
                "Causes(exists(place, room) (lit(place) & at(x, [suspect-variable:plac])), lit(hall)).",
                "Causes(wet([suspect-variable:n-1]), wet(n)).",
                "Causes(wet(n), wet([suspect-variable:m-2])).",
                "Causes(at([suspect-object:c], r) & at(c, lab), lit(r)).",
                "Effect(light(r), true, at([suspect-object:d], r))."
            })
    void aSlipIsMarked(String statement) {
        check(statement);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Effect(light(place1), true, -lit(place2)).",
                "Effect(light(placeA), true, -lit(placeB)).",
                "Effect(light(place), place != plane, -lit(plane)).",
                "Causes(at(auto, autos), lit(autos)).",
                "Causes((exists(place, room) lit(place)) & at(x, plac), lit(plac)).",
                "Causes(at(c, hall), lit(hall)).",
                "Causes(wet(1) & at(x, r), lit(r))."
            })
    void whatLooksDeliberateIsNot(String statement) {
        check(statement);
    }

    @Test
    void aParameterThatNothingUsesIsMarked() {
        Marked.assertMarked(
                """
                Domain(t, {one, two}). Fluent(p(x), t(x)). Complex(q(x, [unused:y]), t(x) & t(y)). Defined(q(u, v), p(u)).
                Action(a(x, [unused:y]), t(x) & t(y)). Precond(a(x, y), q(x, x)). Effect(a(x, y), true, -p(x)).
                Action(b(x, y, z), t(x) & t(y) & t(z) & x != y). Precond(b(x, y, z), true). Effect(b(x, y, one), true, p(x)).
                """,
                found -> true);
    }
}
