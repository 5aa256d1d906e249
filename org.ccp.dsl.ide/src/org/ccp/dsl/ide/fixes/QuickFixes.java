package org.ccp.dsl.ide.fixes;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.SourceMap;

/**
 * Finds the fixes for a diagnostic. Each fix has been tried on a copy of the text, where it removed the diagnostic
 * and caused no error. It may still uncover errors that were hidden before.
 */
public final class QuickFixes {
    /** How long the solver may take over one candidate. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final Map<Code, List<Proposer>> PROPOSERS = new EnumMap<>(Code.class);

    /** Suggests changes without checking them. */
    @FunctionalInterface
    private interface Proposer {
        void propose(FixContext context, Diagnostic diagnostic, Proposals proposals);
    }

    static {
        register(Code.SYNTAX, SpellingFixes::insertPunctuation);
        register(Code.UNDECLARED, SpellingFixes::useSuggestion, DeclarationFixes::declare, TypeFixes::addObject);
        register(Code.DUPLICATE, StatementFixes::mergePreconditions, StatementFixes::removeDuplicate);
        register(
                Code.WRONG_KIND, SpellingFixes::useSuggestion, DeclarationFixes::changeKind, InitialStateFixes::remove);
        register(
                Code.BAD_SIGNATURE, SignatureFixes::addType, SignatureFixes::renameParameter, SignatureFixes::dropType);
        register(Code.BAD_INCLUDE, SpellingFixes::useSuggestion);
        register(Code.TYPE_MISMATCH, TypeFixes::addObject);
        register(Code.UNBOUND_VARIABLE, SpellingFixes::useSuggestion, SlipFixes::subtract, QuantifierFixes::quantify);
        register(Code.MISSING_PRECOND, StatementFixes::addEquation);
        register(Code.MISSING_DEFINITION, StatementFixes::addEquation);
        register(Code.FLUENT_IN_AXIOM, StatementFixes::changeToConstraint);
        register(
                Code.INCOHERENT_ATOM,
                GuardFix::guard,
                CoherenceFixes::restrictSubject,
                CoherenceFixes::dropInequality,
                CoherenceFixes::widenType,
                InitialStateFixes::remove);
        register(Code.SKIPPED_EFFECT, CoherenceFixes::restrictSubject, CoherenceFixes::dropInequality);
        register(Code.CONTRADICTORY_EFFECTS, Repairs::giveOutcome);
        register(Code.IMPLICIT_PRECONDITION, Repairs::giveOutcome);
        register(Code.ILLEGAL_INITIAL_STATE, InitialStateFixes::addImplied, InitialStateFixes::remove);
        register(
                Code.INDETERMINATE_EFFECT,
                StatementFixes::addFoundedCausation,
                RulesAsDefinition::propose,
                Repairs::removeCyclicRule);
        register(Code.SUSPECT_VARIABLE, SpellingFixes::useSuggestion, SlipFixes::subtract, SlipFixes::keepAsVariable);
        register(Code.SUSPECT_OBJECT, SlipFixes::turnObjectIntoVariable);
        register(Code.FORGOTTEN_EFFECT, OmissionFixes::propose);
        register(Code.UNUSED, SlipFixes::removeParameter);
        register(Code.QUANTIFIER_SCOPE, QuantifierFixes::parenthesise);
    }

    private QuickFixes() {}

    private static void register(Code code, Proposer... proposers) {
        PROPOSERS.put(code, List.of(proposers));
    }

    /** Whether any diagnostic with this code can have a fix. Costs nothing, unlike {@link #of}. */
    public static boolean mayExist(Code code) {
        return PROPOSERS.containsKey(code);
    }

    /** The diagnostics whose range holds or touches the offset. */
    public static List<Diagnostic> at(Analysis analysis, int offset) {
        return analysis.diagnostics().stream()
                .filter(found -> found.span().offset() <= offset
                        && offset <= found.span().end())
                .toList();
    }

    /** The diagnostics at the offset, or else those on its line. */
    public static List<Diagnostic> near(Analysis analysis, int offset) {
        List<Diagnostic> here = at(analysis, offset);
        int line = analysis.lines().line(offset);
        return here.isEmpty()
                ? analysis.diagnostics().stream()
                        .filter(found -> !SourceMap.isIncluded(found.span())
                                && analysis.lines().line(found.span().offset()) == line)
                        .toList()
                : here;
    }

    /**
     * The fixes for one of the analysis's diagnostics, the likeliest first. An error stops the later checks, so a fix
     * can uncover errors that were there all along. Such a fix is offered only if no fix avoids that.
     */
    public static List<Fix> of(Analysis analysis, Diagnostic diagnostic, Cancellation cancellation) {
        return of(analysis, diagnostic, PATIENCE, cancellation);
    }

    static List<Fix> of(Analysis analysis, Diagnostic diagnostic, Duration patience, Cancellation cancellation) {
        if (SourceMap.isIncluded(diagnostic.span())) {
            return List.of();
        }
        Proposals proposals = new Proposals();
        FixContext context = new FixContext(analysis, cancellation);
        for (Proposer proposer : PROPOSERS.getOrDefault(diagnostic.code(), List.of())) {
            proposer.propose(context, diagnostic, proposals);
        }
        Map<Trial.Outcome, List<Fix>> tried = new EnumMap<>(Trial.Outcome.class);
        for (List<Fix> versions : proposals.ideas()) {
            Analysis solved = Analyzer.standalone().analyze(analysis.resource(), cancellation);
            for (Fix fix : versions) {
                Trial.Outcome outcome = Trial.of(solved, diagnostic, fix, patience, cancellation);
                if (outcome != Trial.Outcome.FAILS) {
                    tried.computeIfAbsent(outcome, key -> new ArrayList<>()).add(fix);
                    break;
                }
            }
        }
        return tried.values().stream().findFirst().orElse(List.of()).stream()
                .distinct()
                .toList();
    }
}
