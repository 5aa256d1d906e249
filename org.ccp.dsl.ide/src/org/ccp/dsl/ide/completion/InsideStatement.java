package org.ccp.dsl.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.model.Notation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ide.edit.FileStyle;
import org.ccp.dsl.syntax.Bracket;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Slot;

/** Proposes what fits at a caret between the brackets of a statement. */
final class InsideStatement {
    private final StatementWalk walk;
    private final Bracket statement;
    private final Bracket inner;
    private final Slot slot;
    private final Terms terms;
    private final Symbols symbols;
    private final String typed;
    private final String text;

    InsideStatement(Analysis analysis, Slot slot, StatementWalk toCaret, StatementWalk whole, String typed) {
        this.typed = typed;
        text = analysis.text();
        walk = toCaret;
        statement = toCaret.brackets().outermost().orElseThrow();
        inner = toCaret.brackets().innermost().orElseThrow();
        this.slot = slot;
        terms = new Terms(analysis.resolver(), toCaret.brackets().keyword().orElseThrow(), toCaret, whole);
        symbols = new Symbols(analysis, terms);
    }

    Stream<Proposal> proposals() {
        if (slot == Slot.CAUSATION && walk.expectsOperand()) {
            return Stream.of(Proposal.word(Proposal.Sort.KEYWORD, Keyword.FOUNDED, Keyword.CAUSATION.purpose()));
        }
        if (slot == Slot.FACTS && walk.isAfterComparison()) {
            return Stream.empty();
        }
        if (walk.expectsNumber() && !(slot == Slot.COST && inner == statement)) {
            return terms.numericVariables();
        }
        if (walk.isAfterComparison()) {
            return values(terms.typeOf(walk.brackets().lastWord()))
                    .filter(value -> !value.name().equals(walk.brackets().lastWord()));
        }
        if (!walk.expectsOperand() || slot.kinds().isEmpty() && slot != Slot.VARIABLE) {
            return Stream.empty();
        }
        return switch (inner.content()) {
            case ARGUMENTS -> arguments();
            case QUANTIFIER -> inner.index() == 1 ? symbols.in(Slot.UNION) : Stream.empty();
            case SET -> members();
            case STATEMENT, GROUP -> operands();
        };
    }

    private Stream<Proposal> members() {
        return switch (slot) {
            case FACTS -> symbols.in(slot).filter(this::isSubject);
            case INITIAL -> symbols.in(slot);
            default -> Stream.empty();
        };
    }

    private Stream<Proposal> operands() {
        return switch (slot) {
            case UNION -> symbols.in(slot).filter(type -> !isSubject(type));
            case FACTS, INITIAL -> Stream.empty();
            case VARIABLE -> terms.variables(Optional.empty());
            case SIGNATURE -> Stream.concat(symbols.in(slot), terms.variables(Optional.empty()));
            default -> slot.holdsAnyFormula() ? formulas() : symbols.in(slot);
        };
    }

    private boolean isSubject(Proposal proposal) {
        return proposal.name().equals(walk.firstWord(statement, 0));
    }

    private Stream<Proposal> formulas() {
        Notation notation = new FileStyle(text).notation();
        Stream<Proposal> logic = Stream.of(
                quantifier("exists", notation.exists(), "for some object"),
                quantifier("forall", notation.forall(), "for every object"),
                Proposal.word(Proposal.Sort.KEYWORD, "true", ""),
                Proposal.word(Proposal.Sort.KEYWORD, "false", ""));
        return Stream.concat(Stream.concat(symbols.in(slot), logic), terms.variables(Optional.empty()));
    }

    private Proposal quantifier(String word, String spelling, String detail) {
        String type = symbols.in(Slot.UNION).map(Proposal::name).findFirst().orElse("type");
        Snippet snippet = Snippet.of(spelling + "(" + Snippet.placeholder(1, terms.fresh("z", List.of())) + ", "
                + Snippet.placeholder(2, type) + ") ");
        return new Proposal(Proposal.Sort.KEYWORD, word, word + "(variable, type)", detail, snippet, Optional.empty());
    }

    private Stream<Proposal> arguments() {
        if (slot == Slot.SIGNATURE) {
            return terms.variables(Optional.empty());
        }
        Stream<Proposal> fresh = terms.newVariable(inner.owner(), inner.index(), statement.index());
        if (slot.bindsParameters()) {
            return fresh;
        }
        Optional<TypeDeclaration> wanted = terms.positionType(inner.owner(), inner.index(), statement.index())
                .or(() -> terms.type(inner.owner()).filter(tested -> inner.index() == 0));
        if (wanted.isEmpty()) {
            return Stream.empty();
        }
        return terms.allowsFree() ? Stream.concat(values(wanted), fresh) : values(wanted);
    }

    private Stream<Proposal> values(Optional<TypeDeclaration> wanted) {
        return Stream.concat(terms.variables(wanted), terms.objects(wanted, typed));
    }
}
