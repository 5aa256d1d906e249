package org.ccp.dsl.formats.golog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.testing.Compiled;
import org.ccp.testing.LegalStateProver;
import org.ccp.testing.LiteralGrounder;

/**
 * Walks from random legal states with the ground operators. One Prolog process must find the same true atoms,
 * possible actions and costs in each situation, each of them once. Every theory gets a module of its own.
 */
final class GologWalks {
    private static final int WALKS = 12;
    private static final int STEPS = 3;
    private static final String DRIVER =
            """
            start(M, Atoms, Statics) :-
                forall(retract(given(Reference)), erase(Reference)),
                forall((member(F, Atoms), M:restore_situation(F, s0, G) ; member(G, Statics)),
                       (assertz(M:G, Reference), assertz(given(Reference)))).
            show(M, S) :-
                forall((M:restoreSitArg(F, S, G), M:G ; M:poss(F, S), M:primitive_action(F)),
                       (write_term(F, [ignore_ops(true)]), write(' '))),
                forall((current_predicate(M:action_cost/2), M:poss(A, S), M:action_cost(A, C)),
                       (write_term(A, [ignore_ops(true)]), write(=), write(C), write(' '))),
                nl.
            main :- forall(step(G), G).
            :- dynamic(given/1), discontiguous(step/1).
            """;

    private final Prolog prolog;
    private final Random random = new Random(1);
    private final StringBuilder program = new StringBuilder(DRIVER);
    private final List<Visit> visits = new ArrayList<>();
    private int theories;
    private int steps;

    private record Visit(String place, List<String> atomsAndActions) {}

    GologWalks(Prolog prolog) {
        this.prolog = prolog;
    }

    /** Returns the theory of the domain. */
    String add(Compiled domain) throws IOException {
        String module = "theory" + theories++;
        String theory = domain.text(OutputFormat.GOLOG);
        prolog.with(module + ".pl", theory);
        program.append(":- load_files(" + module + ":" + module + ", []).\n");
        Description description = domain.analysis().description().orElseThrow();
        List<Operator> operators = domain.compilation().actions().stream()
                .flatMap(action -> action.operators().stream())
                .toList();
        LegalStateProver states = new LegalStateProver(description);
        for (int walk = 0; walk < WALKS && !operators.isEmpty(); walk++) {
            Operator first = operators.get(random.nextInt(operators.size()));
            Expression given = walk % 3 == 0 ? Expression.TRUE : first.precondition();
            new PrologWalk(module, domain, description, operators)
                    .from(states.sample(given, random).orElseThrow(), first);
        }
        return theory;
    }

    /** Returns how many actions were done. */
    int check() throws IOException, InterruptedException {
        List<String> lines = prolog.run(program.toString());
        assertThat(lines).hasSameSizeAs(visits);
        for (int i = 0; i < lines.size(); i++) {
            assertThat(Stream.of(lines.get(i).split(" ")).filter(word -> !word.isEmpty()))
                    .as("%s", visits.get(i).place())
                    .containsExactlyInAnyOrderElementsOf(visits.get(i).atomsAndActions());
        }
        return steps;
    }

    private final class PrologWalk {
        private final String module;
        private final Compiled domain;
        private final Description description;
        private final List<Operator> operators;
        private final PrologNames names;
        private final LiteralGrounder grounder;

        PrologWalk(String module, Compiled domain, Description description, List<Operator> operators) {
            this.module = module;
            this.domain = domain;
            this.description = description;
            this.operators = operators;
            names = new PrologNames(description);
            grounder = new LiteralGrounder(description);
        }

        void from(Set<Atom> start, Operator first) {
            program.append("step(start(%s, %s, %s)).\n"
                    .formatted(
                            module,
                            supplied(start, Symbol.Category.PRIMITIVE),
                            supplied(start, Symbol.Category.STATIC)));
            Set<Atom> state = start;
            String situation = "s0";
            List<Operator> possible = visit(start, situation, state);
            for (int step = 0; step < STEPS && !possible.isEmpty(); step++) {
                Operator next =
                        step == 0 && possible.contains(first) ? first : possible.get(random.nextInt(possible.size()));
                state = withDerived(after(next, state));
                situation = "do(" + term(next.instance()) + ", " + situation + ")";
                possible = visit(start, situation, state);
                steps++;
            }
        }

        private Set<Atom> withDerived(Set<Atom> stale) {
            Set<Atom> state = new HashSet<>(stale);
            state.removeIf(grounder::isDerived);
            domain.compilation().derivedAtoms().stream()
                    .filter(atom -> holds(grounder.body(atom), stale))
                    .forEach(state::add);
            return state;
        }

        private List<Operator> visit(Set<Atom> start, String situation, Set<Atom> state) {
            List<Operator> possible = operators.stream()
                    .filter(each -> holds(each.precondition(), state) && holds(each.implicitPrecondition(), state))
                    .toList();
            program.append("step(show(" + module + ", " + situation + ")).\n");
            List<String> expected = new ArrayList<>();
            domain.compilation().fluentAtoms().stream()
                    .filter(state::contains)
                    .map(this::written)
                    .forEach(expected::add);
            for (Operator operator : possible) {
                expected.add(written(operator.instance()));
                if (description.hasCosts()) {
                    expected.add(written(operator.instance()) + "="
                            + grounder.cost(operator.instance()).orElseThrow());
                }
            }
            visits.add(new Visit(
                    situation + " from " + start + " in\n" + domain.analysis().text(), expected));
            return possible;
        }

        private String written(Atom atom) {
            return new Atom(names.renamings().getOrDefault(atom.symbol(), atom.symbol()), atom.arguments()).text(",");
        }

        /** The true atoms of one kind that the theory leaves to its user. */
        private List<String> supplied(Set<Atom> state, Symbol.Category kind) {
            Set<String> symbols =
                    description.symbols(kind).stream().map(Symbol::name).collect(Collectors.toSet());
            description.statements(Statement.Facts.class).forEach(facts -> symbols.remove(facts.symbol()));
            return state.stream()
                    .filter(atom -> symbols.contains(atom.symbol()))
                    .map(this::term)
                    .toList();
        }

        private String term(Atom atom) {
            return new PrologClause(names, Set.of()).term(atom);
        }
    }

    private static Set<Atom> after(Operator operator, Set<Atom> before) {
        Set<Atom> after = new HashSet<>(before);
        operator.delete().forEach(after::remove);
        after.addAll(operator.add());
        for (Operator.ConditionalEffect effect : operator.conditional()) {
            after.remove(effect.atom());
            if (holds(effect.successor(), before)) {
                after.add(effect.atom());
            }
        }
        return after;
    }

    private static boolean holds(Expression formula, Set<Atom> state) {
        return value(formula, state).equals(Expression.TRUE);
    }

    private static Expression value(Expression formula, Set<Atom> state) {
        return formula instanceof Atom atom
                ? Expressions.truth(state.contains(atom))
                : Expressions.rebuild(formula, term -> term, operand -> value(operand, state));
    }
}
