package org.ccp.compiler.ground;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ccp.compiler.coherence.Legality;
import org.ccp.compiler.coherence.Ranges;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.ground.Template.Equality;
import org.ccp.compiler.ground.Template.JunctionTemplate;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectNumbers;

/** Turns the formulas of one statement into templates. Its free variables get the first slots, in their order. */
final class TemplateBuilder {
    private final Vocabulary vocabulary;
    private final Statement statement;
    private final Map<String, ObjectNumbers> freeRanges;
    private final Map<String, Integer> slotOfVariable = new HashMap<>();
    private final List<ObjectNumbers> slotRanges = new ArrayList<>();

    TemplateBuilder(Vocabulary vocabulary, Statement statement) {
        this(vocabulary, statement, Ranges.of(statement, vocabulary.universe()));
    }

    TemplateBuilder(Vocabulary vocabulary, Statement statement, Map<String, ObjectNumbers> freeRanges) {
        this.vocabulary = vocabulary;
        this.statement = statement;
        this.freeRanges = freeRanges;
        freeRanges.forEach((variable, range) -> slotOfVariable.put(variable, newSlot(range)));
    }

    /** Starts to ground the templates that were built here. */
    Grounding start(Target target) {
        return new Grounding(vocabulary, statement, slotRanges.size(), target);
    }

    ObjectNumbers range(int slot) {
        return slotRanges.get(slot);
    }

    /** The operands for the terms of a leaf. Each computed term gets a new slot, which is added to the list. */
    int[] operands(Expression leaf, List<NumberTemplates.ComputedSlot> computedSlots) {
        return leaf.terms().stream()
                .mapToInt(term -> term.match(
                        variable -> slotOfVariable.get(variable.name()),
                        constant -> ~vocabulary.universe().number(constant.name()),
                        computed -> {
                            int slot = newSlot(vocabulary.universe().numerals());
                            computedSlots.add(
                                    new NumberTemplates.ComputedSlot(slot, computed, slots(computed.variables())));
                            return slot;
                        }))
                .toArray();
    }

    private Map<String, Integer> slots(Collection<String> variables) {
        return variables.stream().collect(Collectors.toMap(variable -> variable, slotOfVariable::get));
    }

    /** The slots of an expression's free variables, in the order of the text. */
    int[] freeSlots(Expression expression) {
        return Expressions.freeVariables(expression).stream()
                .mapToInt(slotOfVariable::get)
                .toArray();
    }

    Template template(Expression expression) {
        return template(expression, true);
    }

    /** The template for a law's condition. Each free variable whose slot is not given is existentially quantified. */
    Template condition(Expression condition, BitSet givenSlots) {
        List<Template> conjuncts = new ArrayList<>();
        for (Expression conjunct : Expressions.conjuncts(condition)) {
            addConjuncts(droppable(conjunct), conjuncts);
        }
        List<Integer> hiddenSlots = new ArrayList<>();
        for (int slot = givenSlots.nextClearBit(0);
                slot < freeRanges.size();
                slot = givenSlots.nextClearBit(slot + 1)) {
            hiddenSlots.add(slot);
        }
        while (!hiddenSlots.isEmpty()) {
            // Two variables are neighbours if they share a conjunct. The one with the fewest goes innermost, because
            // its cases then depend on few other variables and are reused the most.
            Integer innermostSlot = hiddenSlots.stream()
                    .min(Comparator.comparingInt(slot -> neighbourCount(slot, conjuncts)))
                    .orElseThrow();
            hiddenSlots.remove(innermostSlot);
            quantify(innermostSlot, conjuncts);
        }
        return conjunction(conjuncts);
    }

    private Template droppable(Expression conjunct) {
        Template template = template(conjunct);
        // A conjunct that is just an atom needs no test, since an illegal atom is ground to false.
        if (conjunct instanceof Atom || !Legality.isDoubtful(conjunct, freeRanges, vocabulary.universe())) {
            return template;
        }
        List<String> variables = List.copyOf(Expressions.freeVariables(conjunct));

        return new Template.IfLegal(template, conjunct, variables.toArray(String[]::new), freeSlots(conjunct));
    }

    private static int neighbourCount(int slot, List<Template> conjuncts) {
        BitSet neighbourSlots = new BitSet();
        conjuncts.stream()
                .map(Template::freeSlots)
                .filter(slots -> slots.get(slot))
                .forEach(neighbourSlots::or);
        return neighbourSlots.cardinality();
    }

    /** Replaces the conjuncts that mention the slot by one that quantifies it. */
    private void quantify(int slot, List<Template> conjuncts) {
        List<Template> inner = new ArrayList<>();
        List<Template> outer = new ArrayList<>();
        IntList excludedOperands = new IntList();
        for (Template conjunct : conjuncts) {
            if (!conjunct.freeSlots().get(slot)) {
                outer.add(conjunct);
            } else if (vocabulary.uses(Shortcut.SHARED_DISJUNCTIONS)
                    && conjunct instanceof Equality equality
                    && !equality.positive()
                    && equality.operandOtherThan(slot) != slot) {
                excludedOperands.add(equality.operandOtherThan(slot));
            } else {
                inner.add(conjunct);
            }
        }
        conjuncts.clear();
        conjuncts.addAll(outer);
        conjuncts.add(new Existential(slot, range(slot), conjunction(inner), excludedOperands.toArray()));
    }

    private Template template(Expression expression, boolean positive) {
        return expression.accept(new SignedTemplateVisitor(positive));
    }

    private Template quantifier(Expression.Quantified quantifier, boolean positive) {
        int slot = newSlot(vocabulary.universe().type(quantifier.type()));
        Integer shadowedSlot = slotOfVariable.put(quantifier.variable(), slot);
        List<Template> conjuncts = new ArrayList<>();
        addConjuncts(template(quantifier.body(), !quantifier.universal()), conjuncts);
        slotOfVariable.put(quantifier.variable(), shadowedSlot);
        quantify(slot, conjuncts);
        Template some = conjunction(conjuncts);
        return quantifier.universal() == positive ? new Template.NegatedExistential(some) : some;
    }

    private int newSlot(ObjectNumbers range) {
        slotRanges.add(range);
        return slotRanges.size() - 1;
    }

    private static void addConjuncts(Template template, List<Template> conjuncts) {
        if (template instanceof JunctionTemplate junction && junction.conjunction()) {
            junction.parts().forEach(part -> addConjuncts(part, conjuncts));
        } else {
            conjuncts.add(template);
        }
    }

    private static Template conjunction(List<Template> conjuncts) {
        return conjuncts.size() == 1 ? conjuncts.get(0) : new JunctionTemplate(true, List.copyOf(conjuncts));
    }

    /** Builds the template of an expression, or of its negation if not {@code positive}. */
    private final class SignedTemplateVisitor implements Expression.ExpressionVisitor<Template> {
        private final boolean positive;

        SignedTemplateVisitor(boolean positive) {
            this.positive = positive;
        }

        @Override
        public Template truth(Expression.Truth truth) {
            return new JunctionTemplate(truth.value() == positive, List.of());
        }

        @Override
        public Template atom(Atom atom) {
            String symbol = atom.symbol();
            return leaf(
                    atom,
                    operands -> vocabulary.facts().fixes(symbol)
                            ? new Template.Fixed(vocabulary.facts().relation(symbol), operands, positive)
                            : new Template.Open(vocabulary.atoms().block(symbol), operands, positive));
        }

        private Template leaf(Expression leaf, Function<int[], Template> ofOperands) {
            // Arithmetic on numbers alone has been worked out, and may have given a number that is no object.
            if (leaf.terms().stream()
                    .anyMatch(term -> term instanceof Term.Constant constant
                            && vocabulary.universe().number(constant.name()) < 0)) {
                return Expression.FALSE.accept(this);
            }
            List<NumberTemplates.ComputedSlot> computedSlots = new ArrayList<>();
            Template plain = ofOperands.apply(operands(leaf, computedSlots));
            return computedSlots.isEmpty() ? plain : new NumberTemplates.WithComputed(computedSlots, plain, positive);
        }

        @Override
        public Template typeTest(Expression.TypeTest test) {
            return leaf(
                    test,
                    operands -> new Template.Membership(vocabulary.universe().type(test.type()), operands, positive));
        }

        @Override
        public Template equal(Expression.Equal equal) {
            return leaf(equal, operands -> new Equality(operands, positive));
        }

        @Override
        public Template comparison(Expression.NumberComparison comparison) {
            return new NumberTemplates.NumberTest(comparison, slots(Expressions.freeVariables(comparison)), positive);
        }

        @Override
        public Template not(Expression.Not not) {
            return template(not.operand(), !positive);
        }

        @Override
        public Template and(Expression.And and) {
            return new JunctionTemplate(positive, templates(and.operands()));
        }

        @Override
        public Template or(Expression.Or or) {
            return new JunctionTemplate(!positive, templates(or.operands()));
        }

        @Override
        public Template implies(Expression.Implies implies) {
            return new JunctionTemplate(
                    !positive,
                    List.of(template(implies.premise(), !positive), template(implies.conclusion(), positive)));
        }

        @Override
        public Template iff(Expression.Iff iff) {
            return new Template.EquivalenceTemplate(template(iff.left(), true), template(iff.right(), positive));
        }

        @Override
        public Template quantified(Expression.Quantified quantifier) {
            return quantifier(quantifier, positive);
        }

        private List<Template> templates(List<Expression> parts) {
            return parts.stream().map(part -> part.accept(this)).toList();
        }
    }
}
