package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.firstorder.Quantification;
import org.ccp.compiler.firstorder.SortSet;

/**
 * One way for atoms of a fluent to get a value. For all values of the variables that make the condition true, the atom
 * with these arguments gets the value. Each variable is among the arguments. The action's parameters may occur too.
 */
record Cause(List<Individual> variables, List<Individual> arguments, Proposition condition) {
    Cause when(Proposition other) {
        return new Cause(variables, arguments, other);
    }

    /** Holds if one of the causes applies to the atom with these arguments. */
    static Proposition anyAt(List<Cause> causes, List<Individual> terms) {
        List<Proposition> cases = new ArrayList<>();
        for (Cause cause : causes) {
            cases.add(cause.at(terms));
        }
        return Propositions.or(cases);
    }

    /** Holds if this applies to the atom with these arguments. */
    Proposition at(List<Individual> terms) {
        List<Individual> values = new ArrayList<>();
        List<Proposition> tests = new ArrayList<>();
        for (Individual variable : variables) {
            Individual value = terms.get(arguments.indexOf(variable));
            values.add(value);
            tests.add(Propositions.member(value, variable.range()));
        }
        for (int index = 0; index < terms.size(); index++) {
            int variable = variables.indexOf(arguments.get(index));
            tests.add(Propositions.same(terms.get(index), variable < 0 ? arguments.get(index) : values.get(variable)));
        }
        return tests.contains(Propositions.FALSE)
                ? Propositions.FALSE
                : Propositions.and(Propositions.and(tests), Propositions.substitute(condition, variables, values));
    }

    /** Holds if some values of the variables make both the condition and the other formula true. */
    Proposition appliesWith(Proposition other) {
        return Propositions.exists(variables, Propositions.and(condition, other));
    }

    /** This cause, limited to the case in which the variable equals the term. */
    Cause with(Individual variable, Individual term) {
        List<Individual> rest = new ArrayList<>(variables);
        rest.remove(variable);
        return replacing(variable, term, rest);
    }

    private Cause replacing(Individual variable, Individual term, List<Individual> newVariables) {
        List<Individual> newArguments = new ArrayList<>(arguments);
        Collections.replaceAll(newArguments, variable, term);
        return new Cause(
                newVariables,
                newArguments,
                Propositions.and(
                        Propositions.member(term, variable.range()),
                        Propositions.substitute(condition, variable, term)));
    }

    /** Causes that together say the same, each without a disjunction at the top and with no needless variable. */
    Stream<Cause> cases() {
        if (condition.disjuncts().size() != 1) {
            return casesOf(condition.disjuncts());
        }
        for (Individual variable : variables) {
            Optional<Individual> value = Quantification.fixedValue(variable, condition);
            if (value.isPresent()) {
                return with(variable, value.get()).cases();
            }
            SortSet range = Quantification.possibleSorts(variable, condition);
            if (range.isEmpty()) {
                return Stream.empty();
            }
            if (!range.equals(variable.range())) {
                Individual narrower = variable.over(range);
                List<Individual> newVariables = new ArrayList<>(variables);
                Collections.replaceAll(newVariables, variable, narrower);
                return replacing(variable, narrower, newVariables).cases();
            }
            List<Proposition> split = Quantification.casesThatFix(variable, condition);
            if (split.size() > 1) {
                return casesOf(split);
            }
        }
        return Stream.of(this);
    }

    private Stream<Cause> casesOf(List<Proposition> conditions) {
        return conditions.stream().flatMap(one -> when(one).cases());
    }
}
