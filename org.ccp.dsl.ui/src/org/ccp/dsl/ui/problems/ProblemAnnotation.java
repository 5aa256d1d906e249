package org.ccp.dsl.ui.problems;

import com.google.common.collect.Iterables;
import java.util.regex.Pattern;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.syntax.IncludedText;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.jface.text.source.Annotation;

/** A diagnostic of the text in an editor, saved or not. */
public final class ProblemAnnotation extends Annotation implements IQuickFixableAnnotation {
    static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

    /**
     * Finds where to wrap a long line, which is never inside parentheses. We wrap it ourselves, since the platform's
     * hover would cut it off.
     */
    private static final Pattern LONG_LINE = Pattern.compile("(?=.{91})(.{1,90}) (?![^(\\n]*\\))");

    private final Diagnostic diagnostic;

    private Boolean quickFixable;

    ProblemAnnotation(Diagnostic diagnostic, Analysis analysis) {
        super(typeOf(diagnostic), false, textOf(diagnostic, analysis));
        this.diagnostic = diagnostic;
    }

    /** The message, and under it what is said about other places. */
    private static String textOf(Diagnostic diagnostic, Analysis analysis) {
        StringBuilder text = new StringBuilder(diagnostic.message());
        // In an included file, the first note only links to the place that the message names.
        for (Diagnostic.Related related : Iterables.skip(diagnostic.related(), isIncluded(diagnostic) ? 1 : 0)) {
            text.append("\n")
                    .append(analysis.sources().place(related.span()))
                    .append(": ")
                    .append(related.message());
        }
        return wrapped(text);
    }

    static String wrapped(CharSequence text) {
        return LONG_LINE.matcher(text).replaceAll("$1\n    ");
    }

    private static String typeOf(Diagnostic diagnostic) {
        return switch (diagnostic.severity()) {
            case ERROR -> "org.eclipse.ui.workbench.texteditor.error";
            case WARNING -> WARNING;
            case INFO -> "org.eclipse.ui.workbench.texteditor.info";
        };
    }

    /** Such a problem shows on the {@code Include}, and is fixed in its own file. */
    public boolean isInIncludedFile() {
        return isIncluded(diagnostic);
    }

    private static boolean isIncluded(Diagnostic diagnostic) {
        return IncludedText.base(diagnostic.subject()) > 0;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    @Override
    public void setQuickFixable(boolean state) {
        quickFixable = state;
    }

    @Override
    public boolean isQuickFixableStateSet() {
        return quickFixable != null;
    }

    @Override
    public boolean isQuickFixable() {
        return Boolean.TRUE.equals(quickFixable);
    }
}
