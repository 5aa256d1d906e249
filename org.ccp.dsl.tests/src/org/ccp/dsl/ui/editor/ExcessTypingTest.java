package org.ccp.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.Excess;
import org.ccp.testing.SavedForm;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExcessTypingTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @ParameterizedTest
    @EnumSource
    void theEditorShowsTheLimitAndRecovers(Excess excess) throws Exception {
        DomainEditor editor = DomainEditor.open(workbench, SavedForm.DOMAIN);
        editor.replace(SavedForm.DOMAIN, excess.text());
        editor.widget().setCaretOffset(editor.widget().getCharCount() - 3);
        editor.widget().insert(" ");
        assertThat(codes(editor)).contains(Code.LIMIT);

        editor.document().set(SavedForm.DOMAIN);
        assertThat(codes(editor)).isEmpty();
    }

    private static List<Code> codes(DomainEditor editor) {
        editor.awaitStatus(LiveState.Status.CURRENT);
        return editor.domain().state().current().orElseThrow().diagnostics().stream()
                .map(Diagnostic::code)
                .toList();
    }
}
