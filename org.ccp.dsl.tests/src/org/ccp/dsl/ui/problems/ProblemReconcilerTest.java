package org.ccp.dsl.ui.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ccp.dsl.ide.live.LiveState.Status;
import org.ccp.dsl.ui.highlight.Palette;
import org.ccp.dsl.ui.live.TimeBudget;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ProblemReconcilerTest {
    private static final String GOOD = "Fluent(p) Action(a) Precond(a, true) Effect(a, true, p)";
    private static final String BAD = GOOD.replace(", p)", ", q)");
    private static final String EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    /** The annotations that the editor draws in its text, whoever made them. */
    private static List<Annotation> drawn(DomainEditor editor) {
        return DomainEditor.annotations(editor.viewer().getAnnotationModel()).stream()
                .filter(annotation -> {
                    var look = EditorsUI.getAnnotationPreferenceLookup().getAnnotationPreference(annotation);
                    return look != null && look.getTextPreferenceValue();
                })
                .toList();
    }

    private void awaitSquiggles(DomainEditor editor, String... texts) {
        workbench.waitUntil("the squiggles are under " + List.of(texts), () -> drawn(editor).stream()
                .map(editor.viewer().getAnnotationModel()::getPosition)
                .map(position -> editor.document().get().substring(position.offset, position.offset + position.length))
                .toList()
                .equals(List.of(texts)));
    }

    @Test
    void anErrorShowsBeforeSavingAndSavingDoesNotDoubleIt() throws Exception {
        var editor = DomainEditor.open(workbench, GOOD);
        editor.replace(", p)", ", q)");
        awaitSquiggles(editor, "q");
        assertThat(workbench.markers(workbench.project())).isEmpty();
        workbench.save(editor.part());
        workbench.waitUntil(
                "the editor has the marker",
                () -> DomainEditor.annotations(editor.viewer().getAnnotationModel()).stream()
                        .anyMatch(MarkerAnnotation.class::isInstance));
        assertThat(drawn(editor)).singleElement().isInstanceOfSatisfying(ProblemAnnotation.class, problem -> assertThat(
                        problem.getText())
                .isEqualTo(problem.diagnostic().message()));
    }

    @Test
    void aMendedMistakeLosesItsSquiggleButKeepsItsMarkerUntilSaved() throws Exception {
        var editor = DomainEditor.open(workbench, BAD);
        awaitSquiggles(editor, "q");
        editor.replace("Fluent(p)", "Fluent(q)");
        awaitSquiggles(editor);
        assertThat(workbench.markers(workbench.project())).hasSize(1);
        editor.part().doRevertToSaved();
        awaitSquiggles(editor, "q");
    }

    @Test
    void theSolversWarningsShowToo() throws Exception {
        var editor = DomainEditor.open(workbench, GOOD);
        editor.replace("Precond(a, true)", "Precond(a, p & -p)");
        workbench.waitUntil("a warning shows", () -> !drawn(editor).isEmpty());
        assertThat(drawn(editor)).extracting(Annotation::getType).containsExactly(ProblemAnnotation.WARNING);
    }

    @Test
    void twoEditorsOnOneFileShareTheirProblems() throws Exception {
        var first = DomainEditor.open(workbench, BAD);
        awaitSquiggles(first, "q");
        var second = new DomainEditor(workbench, (ITextEditor)
                workbench.page().openEditor(first.part().getEditorInput(), EDITOR, true, IWorkbenchPage.MATCH_NONE));
        second.replace("q", "r");
        awaitSquiggles(second, "r");
        workbench.page().closeEditor(first.part(), false);
        second.replace(", r)", ", s)");
        awaitSquiggles(second, "s");
    }

    @Test
    void theyFollowARenamedFile() throws Exception {
        var editor = DomainEditor.open(workbench, BAD);
        awaitSquiggles(editor, "q");
        workbench.file("domain.ccp").move(workbench.file("renamed.ccp").getFullPath(), true, null);
        workbench.waitUntil("the editor follows", () -> editor.part().getTitle().equals("renamed.ccp"));
        awaitSquiggles(editor, "q");
        editor.replace("q", "r");
        awaitSquiggles(editor, "r");
    }

    @Test
    void aFileOutsideTheWorkspaceGetsThemToo(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("outside.ccp"), BAD);
        awaitSquiggles(
                new DomainEditor(workbench, (ITextEditor) IDE.openEditor(workbench.page(), file.toUri(), EDITOR, true)),
                "q");
    }

    @Test
    void theTimeBudgetEndsInAMessage() throws Exception {
        var editor = DomainEditor.open(workbench, GOOD);
        Palette.STORE.setValue(TimeBudget.KEY, 1);
        try {
            // Resolution needs exponential time to see that 15 pigeons do not fit into 14 holes.
            editor.replace(
                    GOOD,
                    """
                    Domain(pigeon, {1..15}) Domain(hole, {101..114})
                    Static(in(p, h), pigeon(p) & hole(h))
                    Axiom(forall(p, pigeon) exists(h, hole) in(p, h))
                    Axiom(forall(p, pigeon) forall(q, pigeon) forall(h, hole) in(p, h) & in(q, h) -> p = q)
                    """
                            + GOOD);
            editor.awaitStatus(Status.OUT_OF_TIME);
            workbench.waitUntil("the message shows", () -> drawn(editor).stream()
                    .anyMatch(annotation -> annotation.getText().startsWith("Compiling stopped after 1 s")));
        } finally {
            Palette.STORE.setToDefault(TimeBudget.KEY);
        }
    }
}
