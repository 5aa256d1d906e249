package org.ccp.compiler.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An argument: an object, a variable, or arithmetic on numbers and variables. */
public sealed interface Term {
    /** Takes a function for each kind of term, so a new kind is a compile error until it is handled. */
    <R> R match(Function<Variable, R> ifVariable, Function<Constant, R> ifConstant, Function<Computed, R> ifComputed);

    /** The term as a file spells it. */
    default String text() {
        return match(Variable::name, Constant::name, Computed::spelling);
    }

    /** The names of the variables in it. */
    default List<String> variables() {
        return match(variable -> List.of(variable.name()), constant -> List.of(), computed -> computed.factors()
                .flatMap(factor -> factor.variables().stream())
                .distinct()
                .toList());
    }

    /** The object that it names, if it does. A number within arithmetic need not be an object, so it does not count. */
    default List<String> objects() {
        return match(variable -> List.of(), constant -> List.of(constant.name()), computed -> List.of());
    }

    /** The term with the values in place of their variables. Arithmetic on numbers alone is worked out. */
    default Term substitute(Map<String, ? extends Term> values) {
        return match(
                variable -> values.containsKey(variable.name()) ? values.get(variable.name()) : variable,
                constant -> constant,
                computed -> computed.with(values));
    }

    default boolean isComputed() {
        return match(variable -> false, constant -> false, computed -> true);
    }

    /** The number that it stands for, given those of its variables. Empty if some part of it is no number. */
    default Optional<BigInteger> number(Function<Variable, Optional<BigInteger>> numberOfVariable) {
        return match(numberOfVariable, Constant::asNumber, computed -> computed.value(numberOfVariable));
    }

    /** A name that no type lists. */
    record Variable(String name) implements Term {
        @Override
        public <R> R match(
                Function<Variable, R> ifVariable, Function<Constant, R> ifConstant, Function<Computed, R> ifComputed) {
            return ifVariable.apply(this);
        }
    }

    /** An object. Within arithmetic or a comparison, it may also be a number that no type lists. */
    record Constant(String name) implements Term {
        /** A negative number is never written, but arithmetic may result in one. */
        private static final Pattern NUMBER = Pattern.compile("0|-?[1-9][0-9]*");

        /** Empty unless the name is written in digits, with no leading zero. */
        public Optional<BigInteger> asNumber() {
            // A single digit is the usual operand, and grounding asks again for each binding.
            if (name.length() == 1 && name.charAt(0) >= '0' && name.charAt(0) <= '9') {
                return Optional.of(BigInteger.valueOf(name.charAt(0) - '0'));
            }
            return NUMBER.matcher(name).matches() ? Optional.of(new BigInteger(name)) : Optional.empty();
        }

        @Override
        public <R> R match(
                Function<Variable, R> ifVariable, Function<Constant, R> ifConstant, Function<Computed, R> ifComputed) {
            return ifConstant.apply(this);
        }
    }

    /** A sum of products. It is flat, so that nothing recurses over its length. */
    record Computed(List<Summand> summands) implements Term {
        /** A product of variables and numbers. The first summand of a sum is never subtracted. */
        public record Summand(boolean subtracted, List<Term> factors) {}

        @Override
        public <R> R match(
                Function<Variable, R> ifVariable, Function<Constant, R> ifConstant, Function<Computed, R> ifComputed) {
            return ifComputed.apply(this);
        }

        private Stream<Term> factors() {
            return summands.stream().flatMap(summand -> summand.factors().stream());
        }

        private String spelling() {
            StringBuilder text = new StringBuilder();
            for (Summand summand : summands) {
                if (!text.isEmpty()) {
                    text.append(summand.subtracted() ? " - " : " + ");
                }
                text.append(summand.factors().stream().map(Term::text).collect(Collectors.joining(" * ")));
            }
            return text.toString();
        }

        private Term with(Map<String, ? extends Term> values) {
            Term replaced = new Computed(summands.stream()
                    .map(summand -> new Summand(
                            summand.subtracted(),
                            summand.factors().stream()
                                    .map(factor -> factor.substitute(values))
                                    .toList()))
                    .toList());
            return replaced.number(variable -> Optional.empty())
                    .<Term>map(number -> new Constant(number.toString()))
                    .orElse(replaced);
        }

        private Optional<BigInteger> value(Function<Variable, Optional<BigInteger>> numberOfVariable) {
            BigInteger sum = BigInteger.ZERO;
            for (Summand summand : summands) {
                BigInteger product = BigInteger.ONE;
                for (Term factor : summand.factors()) {
                    Optional<BigInteger> number = factor.number(numberOfVariable);
                    if (number.isEmpty()) {
                        return number;
                    }
                    product = product.multiply(number.get());
                }
                sum = summand.subtracted() ? sum.subtract(product) : sum.add(product);
            }
            return Optional.of(sum);
        }
    }
}
