package org.ccp.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A task in the shape of a competition task that is imported literally. It has many actions, every effect is written
 * out, and its facts leave no two objects interchangeable.
 *
 * @param domain the declarations and the actions
 * @param problem the objects, the facts and the problem
 * @param sampleAction one of the actions with the most instances, with {@code NAME} for its name
 */
record LiteralTask(String domain, String problem, String sampleAction) {
    /** The objects of the domain when it is a file of its own. */
    static final String SAMPLES = "Domain(thing, {one, two}).\n";

    private static final List<String> SUITS = List.of("clubs", "hearts", "spades", "diamonds");

    /** The task as one file. */
    String whole() {
        return problem + domain;
    }

    /** The domain with one more action. */
    String withAction(String name) {
        return domain + sampleAction.replace("NAME", name);
    }

    /** A game of patience with one type for all objects, and actions with up to seven parameters. */
    static LiteralTask cards(int ranks) {
        List<String> sources = List.of(
                "column; under; top(c) & on(c, under); -on(c, under) & top(under)",
                "base; n, m; top(c) & base(c) & columns(n) & next(n, m) & n != m; -base(c) & -columns(n) & columns(m)",
                "cell; n, m; parked(c) & cells(n) & next(n, m) & n != m; -parked(c) & -cells(n) & cells(m)");
        List<String> targets = List.of(
                "card; d; top(d) & fits(c, d); on(c, d) & -top(d)",
                "spare; i, j; spare(i) & next(j, i) & i != j; aside(c) & -spare(i) & spare(j)",
                "pile; s, d, v, w; done(d) & suit(c, s) & suit(d, s) & rank(c, w) & rank(d, v) & next(v, w)"
                        + " & c != d; done(c) & -done(d)");
        List<String> actions = new ArrayList<>();
        for (String source : sources) {
            targets.forEach(target -> actions.add(transfer(source.split("; "), target.split("; "))));
        }
        String domain = declarations("Fluent", "on(x, y)", "top(x)", "base(x)", "parked(x)", "done(x)")
                + declarations("Fluent", "columns(x)", "cells(x)", "spare(x)", "aside(x)")
                + declarations("Static", "fits(x, y)", "suit(x, y)", "rank(x, y)", "next(x, y)")
                + String.join("", actions);
        int cards = SUITS.size() * (ranks + 1);
        int numbers = Math.max(14, ranks + 1);
        String problem = "Domain(thing, {%s, %s, %s}).\n"
                        .formatted(
                                list(cards, card -> "k" + card), list(numbers, n -> "n" + n), String.join(", ", SUITS))
                + facts("fits", 2 * (cards - 8), row -> fit(4 + row / 2, row % 2))
                + facts("suit", cards, card -> "k" + card + ", " + SUITS.get(card % 4))
                + facts("rank", cards, card -> "k" + card + ", n" + card / 4)
                + facts("next", numbers - 1, n -> "n" + n + ", n" + (n + 1))
                + "Problem(deal, {cells(n0), spare(n4), columns(n0), %s, %s, %s, %s}, done(k%d)).\n"
                        .formatted(
                                list(4, card -> "done(k" + card + ")"),
                                list(8, card -> "base(k" + (card + 4) + ")"),
                                list(cards - 12, card -> "on(k" + (card + 12) + ", k" + (card + 4) + ")"),
                                list(8, card -> "top(k" + (cards - 1 - card) + ")"),
                                cards - 1);
        return new LiteralTask(domain, problem, actions.get(1).replace("column-spare", "NAME"));
    }

    /** A card fits on the two of the next rank that have the other colour. */
    private static String fit(int card, int choice) {
        return "k" + card + ", k" + (card / 4 * 4 + 4 + (card + 1 + 2 * choice) % 4);
    }

    /** Each half has a name, parameters, a precondition and effects. */
    private static String transfer(String[] from, String[] to) {
        // No action may both cover and uncover one card.
        String apart = from[1].equals("under") && to[1].equals("d") ? " & under != d" : "";
        return action(
                from[0] + "-" + to[0], "c, " + from[1] + ", " + to[1], from[2] + " & " + to[2] + apart, from[3], to[3]);
    }

    /** A robot with a cart on a square floor. It has seven kinds of action, each in four directions. */
    static LiteralTask robot(int side) {
        List<String> actions = new ArrayList<>();
        for (String way : List.of("north", "east", "south", "west")) {
            String step = way + "(p, q) & at(p)";
            String reach = step + " & arm(a) & item(o)";
            actions.add(action("go-" + way, "p, q", step + " & -blocked(q)", "-at(p) & at(q)"));
            actions.add(action(
                    "push-" + way,
                    "p, q, c, d",
                    step + " & pushing(c) & " + way + "(c, d) & -blocked(d)",
                    "-at(p) & at(q)",
                    "-pushing(c) & pushing(d)"));
            actions.add(action("grasp-" + way, "p, q", step + " & cart(q)", "-cart(q) & pushing(q)"));
            actions.add(action("release-" + way, "p, q", step + " & pushing(q)", "cart(q) & -pushing(q)"));
            actions.add(action("turn-" + way, "p, q, a, b", step + " & arm(a) & follows(a, b)", "-arm(a) & arm(b)"));
            actions.add(action(
                    "get-" + way,
                    "p, q, a, b, o",
                    reach + " & follows(a, b) & lies(o, q)",
                    "-lies(o, q) & holding(o)",
                    "-blocked(q)"));
            actions.add(action(
                    "put-" + way,
                    "p, q, a, b, o",
                    reach + " & follows(a, b) & table(q) & holding(o)",
                    "lies(o, q) & -holding(o)",
                    "blocked(q)"));
        }
        String domain = declarations(
                        "Fluent", "at(x)", "blocked(x)", "cart(x)", "pushing(x)", "arm(x)", "holding(x)", "lies(x, y)")
                + declarations("Static", "north(x, y)", "east(x, y)", "south(x, y)", "west(x, y)")
                + declarations("Static", "follows(x, y)", "item(x)", "table(x)")
                + String.join("", actions);
        int steps = side * (side - 1);
        IntFunction<Integer> notLastInRow = step -> step + step / (side - 1);
        String problem = "Domain(thing, {%s, %s, %s}).\n"
                        .formatted(
                                list(side * side, cell -> "c" + cell),
                                list(9, pose -> "a" + pose),
                                list(32, item -> "o" + item))
                + facts("north", steps, cell -> "c" + (cell + side) + ", c" + cell)
                + facts("south", steps, cell -> "c" + cell + ", c" + (cell + side))
                + facts("east", steps, step -> "c" + notLastInRow.apply(step) + ", c" + (notLastInRow.apply(step) + 1))
                + facts("west", steps, step -> "c" + (notLastInRow.apply(step) + 1) + ", c" + notLastInRow.apply(step))
                + facts("follows", 9, pose -> "a" + pose + ", a" + (pose + 1) % 9)
                + facts("item", 32, item -> "o" + item)
                + facts("table", 8, table -> "c" + (side + 3 * table))
                + facts("belongs", 32, item -> "o" + item + ", c" + item)
                + "Problem(tidy, {at(c0), arm(a0), cart(c1), %s}, holding(o0)).\n"
                        .formatted(list(32, item -> "lies(o" + item + ", c" + (item + 2) + ")"));
        return new LiteralTask(
                domain
                        + declarations("Static", "belongs(x, y)")
                        + action("finish", "o, p", "belongs(o, p) & lies(o, p)", "-lies(o, p)"),
                problem,
                actions.get(5).replace("get-north", "NAME"));
    }

    private static String action(String name, String parameters, String precondition, String... effects) {
        String head = name + "(" + parameters + ")";
        StringBuilder text = new StringBuilder(declarations("Action", head));
        text.append("Precond(%s, %s).\n".formatted(head, precondition));
        for (String effect : effects) {
            text.append("Effect(%s, %s).\n".formatted(head, effect));
        }
        return text.append('\n').toString();
    }

    private static String declarations(String keyword, String... heads) {
        StringBuilder text = new StringBuilder();
        for (String head : heads) {
            String parameters = head.substring(head.indexOf('(') + 1, head.length() - 1);
            text.append("%s(%s, thing(%s)).\n".formatted(keyword, head, parameters.replace(", ", ") & thing(")));
        }
        return text.toString();
    }

    private static String facts(String relation, int rows, IntFunction<String> arguments) {
        return "Facts(%s, {%s}).\n".formatted(relation, list(rows, row -> relation + "(" + arguments.apply(row) + ")"));
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }
}
