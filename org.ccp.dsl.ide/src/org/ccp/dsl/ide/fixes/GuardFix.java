package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Arithmetic;
import org.ccp.dsl.ccp.Comparison;
import org.ccp.dsl.ccp.Conjunction;
import org.ccp.dsl.ccp.Disjunction;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.Group;
import org.ccp.dsl.ccp.Implication;
import org.ccp.dsl.ccp.Negation;
import org.ccp.dsl.ccp.Quantifier;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.WrittenSignature;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Fixes an incoherent atom by adding a guard: a condition beside the atom that keeps its illegal instances out.
 * This is the first cure that the paper gives.
 */
final class GuardFix {
    private final FixContext context;
    private final IllegalUse illegal;

    /** A conjunct of the signature, with the arguments of the use in place of the parameters. */
    private record Guard(String text, List<WrittenTerm> terms) {}

    private GuardFix(FixContext context, IllegalUse illegal) {
        this.context = context;
        this.illegal = illegal;
    }

    static void guard(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        IllegalUse illegal = IllegalUse.of(diagnostic);
        if (FixContext.statementOf(illegal.use()) instanceof FactsStatement
                || Place.of(illegal.use().getSymbol()) == Place.INITIAL) {
            return;
        }
        WrittenSignature signature = context.resolver().signature(illegal.symbol());
        List<Formula> whole = new ArrayList<>(signature.tests());
        whole.addAll(signature.inequalities());
        GuardFix fix = new GuardFix(context, illegal);
        proposals.addFirstThatWorks(Stream.of(List.of(illegal.broken()), whole)
                .map(conjuncts -> conjuncts.stream()
                        .flatMap(part -> fix.guardFor(part).stream())
                        .toList())
                .filter(guards -> !guards.isEmpty())
                .map(fix::fix)
                .toList());
    }

    /**
     * The guard for one conjunct of the signature. Empty if it would be useless, because it always holds or never does.
     */
    private Optional<Guard> guardFor(Formula conjunct) {
        if (conjunct instanceof Comparison pair) {
            WrittenTerm left = illegal.inUse(pair.getLeft());
            WrittenTerm right = illegal.inUse(pair.getRight());
            return Optional.of(new Guard(
                            context.style().unequal(Sources.name(left), Sources.name(right)), List.of(left, right)))
                    .filter(guard -> !Sources.name(left).equals(Sources.name(right)));
        }
        Application test = (Application) conjunct;
        WrittenTerm term = illegal.inUse(test.getArguments().get(0));
        boolean needed = term instanceof Arithmetic
                || context.resolver().meaning(term) instanceof Meaning.VariableMeaning variable
                        && !context.resolver()
                                .types()
                                .objects(context.resolver().positionType(term).orElseThrow())
                                .containsAll(context.resolver().valuesOf(variable));
        return Optional.of(new Guard(Sources.name(test.getSymbol()) + "(" + Sources.name(term) + ")", List.of(term)))
                .filter(guard -> needed);
    }

    private Fix fix(List<Guard> guards) {
        String text = guards.stream()
                .map(Guard::text)
                .collect(Collectors.joining(context.style().and()));
        Quantifier quantifier = EcoreUtil2.getContainerOfType(illegal.use(), Quantifier.class);
        boolean narrowsQuantifier = quantifier != null
                && isDecisiveIn(quantifier)
                && guards.stream()
                        .flatMap(guard -> guard.terms().stream())
                        .flatMap(term -> Formulas.operands(term).stream())
                        .anyMatch(term ->
                                term.getName().equals(quantifier.getVariable().getName()));
        List<TextEdit> edits = narrowsQuantifier ? guardQuantifier(quantifier, text) : guardAtom(text);
        return new Fix("Guard " + Sources.text(illegal.use()) + " with " + text, edits);
    }

    /**
     * Whether the guard can go on the quantifier. It can if the use is a conjunct under {@code exists}, or a disjunct
     * or premise under {@code forall}. Only then does excluding an object from the quantifier leave the meaning of the
     * rest of its body alone.
     */
    private boolean isDecisiveIn(Quantifier quantifier) {
        EObject node = illegal.use().eContainer();
        while (node instanceof Negation || node instanceof Group) {
            node = node.eContainer();
        }
        boolean joined = quantifier.isUniversal()
                ? node instanceof Disjunction || node instanceof Implication
                : node instanceof Conjunction;
        return node == quantifier || joined && node == Formulas.ungrouped(quantifier.getBody());
    }

    private List<TextEdit> guardQuantifier(Quantifier quantifier, String guard) {
        Formula body = Formulas.ungrouped(quantifier.getBody());
        boolean bare = body == quantifier.getBody();
        List<TextEdit> edits = new ArrayList<>();
        if (bare) {
            edits.add(FixContext.before(body, isTight(quantifier) ? " (" : "("));
        }
        if (quantifier.isUniversal()) {
            edits.add(FixContext.before(
                    body, guard + " " + context.style().notation().implies() + " "));
        } else {
            edits.addAll(FormulaEdits.conjoin(context, body, guard));
        }
        if (bare) {
            edits.add(FixContext.after(body, ")"));
        }
        return edits;
    }

    /** Whether the body follows the quantifier without a space, as the paper writes it. */
    private boolean isTight(Quantifier quantifier) {
        return context.analysis()
                        .text()
                        .charAt(Sources.span(quantifier.getBody()).offset() - 1)
                == ')';
    }

    private List<TextEdit> guardAtom(String guard) {
        Application use = illegal.use();
        EObject parent = use.eContainer();
        boolean bare = parent instanceof Conjunction || parent instanceof Group || parent instanceof SourceStatement;
        TextEdit added = FixContext.after(use, context.style().and() + guard + (bare ? "" : ")"));
        return bare ? List.of(added) : List.of(FixContext.before(use, "("), added);
    }
}
