package org.ccp.dsl.ide.fixes;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Deadline;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.syntax.Sources;

/** Applies a fix to a copy of the text, and compiles that to see what it does to a diagnostic and to the rest. */
final class Trial {
    private static final Set<Code> SOLVER_ERRORS = EnumSet.of(Code.NO_LEGAL_STATE, Code.CONTRADICTORY_EFFECTS);

    private final Analysis before;
    private final Diagnostic target;
    private final List<TextEdit> edits;

    enum Outcome {
        CURES,
        /** The fix removes the diagnostic, but the checks then get further and find errors elsewhere. */
        CURES_AND_UNCOVERS,
        FAILS
    }

    private Trial(Analysis before, Diagnostic target, Fix fix) {
        this.before = before;
        this.target = target;
        this.edits = fix.edits();
    }

    /**
     * Tries a fix. The analysis {@code before} must be complete: the solver has run, unless errors kept it from
     * running.
     */
    static Outcome of(Analysis before, Diagnostic target, Fix fix, Duration patience, Cancellation cancellation) {
        if (fix.edits().stream().map(TextEdit::span).anyMatch(SourceMap::isIncluded)) {
            return Outcome.FAILS;
        }
        Trial trial = new Trial(before, target, fix);
        Analyzer analyzer = Analyzer.standalone();
        Analysis checked = analyzer.analyzeWithoutSolver(
                TextEdit.apply(before.text(), fix.edits()), before.files().origin(), cancellation);
        try {
            return trial.judge(analyzer.analyze(checked.resource(), new Deadline(patience, cancellation)));
        } catch (CancellationException ended) {
            cancellation.check();
            // The solver took too long over this fix. Judge it without the solver, so that it does not hold up the
            // other fixes.
            return before.compilation().isEmpty() && trial.judge(checked) != Outcome.FAILS
                    ? Outcome.CURES_AND_UNCOVERS
                    : Outcome.FAILS;
        }
    }

    private Outcome judge(Analysis after) {
        if (after.diagnostics().stream().anyMatch(found -> isSame(target, found) && !isProgress(found))) {
            return Outcome.FAILS;
        }
        List<Diagnostic> added = after.diagnostics().stream()
                .filter(found -> found.isError() && isNew(found))
                .toList();
        if (added.isEmpty()) {
            return Outcome.CURES;
        }
        return added.stream().allMatch(this::wasHidden) ? Outcome.CURES_AND_UNCOVERS : Outcome.FAILS;
    }

    private boolean isNew(Diagnostic found) {
        return before.diagnostics().stream().noneMatch(old -> old != target && isSame(old, found));
    }

    private boolean isSame(Diagnostic old, Diagnostic found) {
        if (old.code() != found.code()) {
            return false;
        }
        int start = moved(old.span().offset(), false);
        int end = moved(old.span().end(), true);
        boolean deleted = start == end && old.span().length() > 0;
        return !deleted && found.span().offset() <= end && start <= found.span().end();
    }

    /**
     * Whether this error was probably there before the fix, hidden because the checks stopped earlier. Otherwise the
     * fix is taken to have caused it.
     */
    private boolean wasHidden(Diagnostic found) {
        if (target.code() == Code.SYNTAX || target.code() == Code.BAD_INCLUDE) {
            return found.code() != target.code();
        }
        if (found.code() == Code.ILLEGAL_INITIAL_STATE) {
            // A fix for the domain must not be rejected just because it makes a problem's initial state illegal.
            return target.code() != Code.ILLEGAL_INITIAL_STATE || isProgress(found);
        }
        if (before.description().isPresent()) {
            return false;
        }
        return SOLVER_ERRORS.contains(found.code())
                || found.code() == Code.INCOHERENT_ATOM && target.code() != Code.INCOHERENT_ATOM && !isEdited(found);
    }

    /**
     * Whether an illegal initial state has fewer faults than before. Only one fault is reported at a time, so a good
     * fix may leave a diagnostic in the same place.
     */
    private boolean isProgress(Diagnostic found) {
        return target.detail() instanceof Detail.Illegal old
                && found.detail() instanceof Detail.Illegal now
                && now.state().count() < old.state().count();
    }

    private boolean isEdited(Diagnostic found) {
        Span statement = Sources.span(FixContext.statementOf(found.subject()));
        return edits.stream()
                .anyMatch(edit -> moved(edit.span().offset(), false) < statement.end()
                        && statement.offset() < moved(edit.span().end(), true));
    }

    /**
     * Maps an offset of the old text to the new text. An offset that an edit touches goes to the start of the
     * replacement, or to its end if {@code toEnd} is set.
     */
    private int moved(int offset, boolean toEnd) {
        if (offset >= SourceMap.INCLUDED_START) {
            return offset;
        }
        int shift = 0;
        for (TextEdit edit : edits) {
            Span span = edit.span();
            boolean insertedAfter = toEnd && span.offset() == offset && span.length() == 0;
            if (span.end() < offset || span.end() == offset && (insertedAfter || span.length() > 0)) {
                shift += edit.replacement().length() - span.length();
            } else if (span.offset() < offset) {
                return span.offset() + shift + (toEnd ? edit.replacement().length() : 0);
            }
        }
        return offset + shift;
    }
}
