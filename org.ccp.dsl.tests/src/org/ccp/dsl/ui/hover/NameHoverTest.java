package org.ccp.dsl.ui.hover;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ui.highlight.Palette;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.TimeBudget;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.Caret;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NameHoverTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    /** Presses F2. */
    private String shown(DomainEditor editor) throws Exception {
        return shown(editor, LiveState.Status.CURRENT);
    }

    private String shown(DomainEditor editor, LiveState.Status ending) throws Exception {
        LiveDomain domain = LiveDomain.of(editor.document());
        workbench.waitUntil("the analysis ends", () -> domain.state().status() == ending);
        // The editor hears of the analysis in a message of its own.
        CompletableFuture<Void> delivered = new CompletableFuture<>();
        Display.getCurrent().asyncExec(() -> delivered.complete(null));
        workbench.waitUntil("the editor has the analysis", delivered::isDone);
        editor.run(ITextEditorActionDefinitionIds.SHOW_INFORMATION);
        workbench.waitUntil("the hover shows", () -> !text(editor).isEmpty());
        return text(editor);
    }

    /** The platform shows a saved marker in a label. */
    private static String text(DomainEditor editor) {
        return Stream.concat(
                        editor.popped(StyledText.class).stream().map(StyledText::getText),
                        editor.popped(Label.class).stream().map(Label::getText))
                .collect(Collectors.joining());
    }

    @Test
    void aCommentStaysText() throws Exception {
        var editor =
                DomainEditor.open(workbench, Caret.in("% <b>lit</b> &amp;\nFluent(p).\nCauses(^p, q). Fluent(q)."));
        assertThat(shown(editor)).contains("p   primitive fluent\n<b>lit</b> &amp;");
    }

    @Test
    void aProblemIsShownAlone() throws Exception {
        var editor = DomainEditor.open(workbench, Caret.in("% a remark\nFluent(p).\nAxiom(^p)."));
        assertThat(shown(editor)).contains("Axiom").doesNotContain("a remark");
    }

    @Test
    void aProblemShowsItsRelatedPlaces() throws Exception {
        var editor = DomainEditor.open(
                workbench, Caret.in("Fluent(p).\nCauses(p, p).\nAction(w^ait). Precond(wait, true)."));
        String shown = shown(editor);
        assertThat(shown).contains("undetermined", "depend on itself\nline 2: a rule makes p true, given p");
        assertThat(shown.lines()).allMatch(line -> line.length() < 95);
    }

    @Test
    void aTimeOutIsShownAlone() throws Exception {
        Palette.STORE.setValue(TimeBudget.KEY, 2);
        try {
            var editor = DomainEditor.open(workbench, "Fluent(p)");
            String gears = Files.readString(Path.of("slow-domains", "open-gears.ccp"));
            editor.replace("Fluent(p)", gears);
            editor.awaitStatus(LiveState.Status.OUT_OF_TIME);
            int action = editor.domain().state().timeOut().orElseThrow().span().offset();
            editor.part().selectAndReveal(action + 1, 0);
            String shown = shown(editor, LiveState.Status.OUT_OF_TIME);
            assertThat(shown).startsWith("Compiling stopped after 2 s").doesNotContain("g: gear");
            assertThat(shown.lines()).allMatch(line -> line.length() < 95);
        } finally {
            Palette.STORE.setToDefault(TimeBudget.KEY);
        }
    }

    @Test
    void effectsAreThoseOfTheUnsavedText() throws Exception {
        var editor = DomainEditor.open(workbench, Caret.inRooms("Effect(g^o"));
        editor.document().replace(Caret.ROOMS.length(), 0, "Causes(at(robot, lab), at-ease).");
        assertThat(shown(editor)).contains("Adds\tat(robot, lab)", "Adds (derived)\tat-ease");
    }
}
