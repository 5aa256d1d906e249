package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.PropositionReader;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.firstorder.Prover;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.TheoryStatements;

/** What a description says about states, for any objects and with all its statics open. Safe to use from any thread. */
final class LiftedTheory {
    private final Description description;
    private final PropositionReader reader;
    private final LawReader lawReader;
    private final List<SignedFluent> signedFluents = new ArrayList<>();
    private final Map<SignedFluent, List<LiftedLaw>> laws = new HashMap<>();
    private final List<Proposition> legality = new ArrayList<>();
    private final List<Proposition> violations = new ArrayList<>();
    private final List<Expression.NumberComparison> equations;
    private final DefinitionOrder definitions;
    private final Optional<LiftedSupport> support;

    LiftedTheory(Description description) {
        this.description = description;
        TheoryStatements statements = TheoryStatements.of(description);
        reader = new PropositionReader(description);
        lawReader = new LawReader(reader);
        definitions = new DefinitionOrder(description);
        for (boolean value : List.of(true, false)) {
            description.symbols().stream()
                    .filter(Symbol::isFluent)
                    .forEach(fluent -> signedFluents.add(new SignedFluent(reader.symbol(fluent.name()), value)));
            statements.definitions().stream()
                    .filter(definition ->
                            !definitions.isDerived(definition.head().symbol()))
                    .forEach(definition -> add(lawReader.definition(definition, value)));
        }
        for (Statement.Rule rule : statements.rules()) {
            LiftedLaw law = lawReader.rule(rule);
            add(law);
            legality.add(Propositions.not(law.violation()));
        }
        statements.axioms().forEach(axiom -> legality.add(reader.read(axiom.body(), Map.of())));
        statements.constraints().forEach(constraint -> violations.add(lawReader.violation(constraint)));
        violations.forEach(violation -> legality.add(Propositions.not(violation)));
        equations = PropositionReader.equations(description.statements().stream()
                .filter(statement -> !(statement instanceof Statement.Problem || statement instanceof Statement.Facts))
                .filter(statement -> !(statement instanceof Statement.Cost || statement instanceof Statement.Values))
                .flatMap(statement -> statement.expressions().stream()));
        legality.addAll(reader.arithmeticLaws(equations));
        support = description.isFounded()
                ? Optional.of(new LiftedSupport(statements.rules(), definitions, reader, lawReader))
                : Optional.empty();
    }

    private void add(LiftedLaw law) {
        laws.computeIfAbsent(law.head(), key -> new ArrayList<>()).add(law);
    }

    Description description() {
        return description;
    }

    PropositionReader reader() {
        return reader;
    }

    LawReader lawReader() {
        return lawReader;
    }

    /** Each fluent made true in the order of the declarations, and then each made false. */
    List<SignedFluent> signedFluents() {
        return signedFluents;
    }

    /** The arithmetic that the prover has laws about. It comes from all actions. */
    List<Expression.NumberComparison> equations() {
        return equations;
    }

    /** For each constraint, the formula that holds where it is broken. */
    List<Proposition> violations() {
        return violations;
    }

    /** Present if causation is founded. */
    Optional<LiftedSupport> support() {
        return support;
    }

    /** No first-order formula says what a derived fluent means, so the prover takes it to be any relation. */
    boolean isDerived(SignedFluent signed) {
        return definitions.isDerived(signed.name());
    }

    Statement.Definition definition(SignedFluent complex) {
        return definitions.definition(complex.name());
    }

    /** The rules, or the half of a definition, that conclude the head. A derived fluent has none. */
    List<LiftedLaw> laws(SignedFluent head) {
        return laws.getOrDefault(head, List.of());
    }

    /** The objects that rules and axioms name. */
    Set<Individual> namedObjects() {
        Set<Individual> objects = new LinkedHashSet<>();
        legality.forEach(law -> law.addFreeTerms(objects));
        return objects;
    }

    /** A prover for questions about the legal states in which the assumptions hold. */
    Prover prover(List<Proposition> assumptions, Effort effort) {
        List<Proposition> all = new ArrayList<>(assumptions);
        all.addAll(legality);
        return new Prover(reader.sorts(), this::withoutComplexFluents, all, effort);
    }

    private Proposition withoutComplexFluents(Proposition formula) {
        return Propositions.replaceFacts(
                formula,
                symbol -> symbol.declaration().kind() == Symbol.Category.COMPLEX
                        && definitions.canWriteOut(symbol.declaration().name()),
                fact -> withoutComplexFluents(laws(new SignedFluent(fact.symbol(), true))
                        .get(0)
                        .cause()
                        .at(fact.terms())));
    }
}
