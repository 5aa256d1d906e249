package org.ccp.dsl.ui.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.suggest.HandWritten;
import org.ccp.dsl.ui.problems.ProblemAnnotation;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.Caret;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SuggestionHandlersTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @Test
    void rulesAreExtractedAfterAPreviewAndUndoneInOneStep() throws Exception {
        String problem = "Include(\"domain.ccp\").\n" + HandWritten.ERRAND;
        workbench.write("errand.ccp", problem);
        var editor = DomainEditor.open(workbench, new Caret(HandWritten.DELIVERY, 0));
        List<String> beforeConfirming = new ArrayList<>();
        // The wizard blocks its caller, so the user's part runs from a timer.
        Display.getCurrent().timerExec(20, new Runnable() {
            @Override
            public void run() {
                Optional<Button> finish = editor.popped(Button.class).stream()
                        .filter(button -> button.getText().contains("Finish") && button.isEnabled())
                        .findFirst();
                if (finish.isEmpty()) {
                    Display.getCurrent().timerExec(20, this);
                } else {
                    beforeConfirming.add(editor.document().get());
                    finish.get().notifyListeners(SWT.Selection, new Event());
                }
            }
        });

        editor.run("org.ccp.dsl.ui.extractRules");

        workbench.waitUntil("the rules are in", () -> editor.document().get().contains("Functional(at(x, l), l)"));
        assertThat(beforeConfirming).containsExactly(HandWritten.DELIVERY);
        assertThat(workbench.read("errand.ccp")).doesNotContain("empty");
        editor.undoRefactoring();
        assertThat(editor.document().get()).isEqualTo(HandWritten.DELIVERY);
        assertThat(workbench.read("errand.ccp")).isEqualTo(problem);
    }

    @Test
    void forgottenEffectsShowOnRequestAndUntilTheNextEdit() throws Exception {
        var editor = DomainEditor.open(workbench, new Caret(HandWritten.FORGETFUL, 0));
        editor.awaitStatus(LiveState.Status.CURRENT);
        assertThat(warnings(editor)).isEmpty();

        editor.run("org.ccp.dsl.ui.findForgottenEffects");
        workbench.waitUntil("the warning shows", () -> !warnings(editor).isEmpty());
        assertThat(warnings(editor).get(0)).contains("did you mean to");

        editor.document().replace(0, 0, " ");
        workbench.waitUntil("the warning is gone", () -> warnings(editor).isEmpty());
    }

    private static List<String> warnings(DomainEditor editor) {
        return DomainEditor.annotations(editor.viewer().getAnnotationModel()).stream()
                .filter(ProblemAnnotation.class::isInstance)
                .map(Annotation::getText)
                .toList();
    }
}
