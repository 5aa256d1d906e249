package org.ccp.dsl.ui.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.SavedForm;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DomainDescriberTest {
    private static final String DOOR = "Fluent(tür). Action(öffne). Precond(öffne, ¬tür). Effect(öffne, true, tür).";

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void theEditorAndTheBuilderReadWhatTheCommandLineReads(String charset, boolean marked) throws Exception {
        IFile file = create(((marked ? "\uFEFF" : "") + DOOR).getBytes(charset));
        assertThat(workbench.read("src-gen/door.strips")).contains("Add list: tür");
        ITextEditor editor = workbench.openEditor(file);
        assertThat(workbench.document(editor).get()).isEqualTo(DOOR);

        workbench.document(editor).replace(0, 0, "% ∀\n");
        workbench.save(editor);

        assertThat(SourceText.read(file.getLocation().toPath()).text()).isEqualTo("% ∀\n" + DOOR);
        assertThat(workbench.markers(file)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aFileIsMarkedInTheRightPlaceAndSavedInItsOwnForm(SavedForm form) throws Exception {
        IFile file = create(form.bytes(SavedForm.DOMAIN.replace("-lit", "-litt")));
        ITextEditor editor = workbench.openEditor(file);
        int offset = workbench.document(editor).get().indexOf("litt");
        assertThat(workbench.markers(file).get(0).getAttributes())
                .containsEntry(IMarker.CHAR_START, offset)
                .containsEntry(IMarker.LINE_NUMBER, 7);

        workbench.document(editor).replace(offset, "litt".length(), "lit");
        workbench.save(editor);

        assertThat(file.getLocation().toPath()).hasBinaryContent(form.bytes(SavedForm.DOMAIN));
        assertThat(workbench.read("src-gen/door.strips")).contains("öffne(out-side)", "Add list: tür(IN), lit");
    }

    @Test
    void aPathMayHoldSpacesAndAccents() throws Exception {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "the launchers see to this");
        workbench.write("déjà vu/tür 1.ccp", DOOR);
        assertThat(workbench.read("src-gen/déjà vu/tür 1.strips")).contains("Add list: tür");
    }

    @Test
    void pddlIsNamed() throws Exception {
        assertThat(workbench.markers(workbench.write("blocks.ccp", "(define (domain d)\n(:action a))")))
                .singleElement()
                .matches(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains("PDDL"));
    }

    @Test
    void anEmptyFileIsNamedButNoMistake() throws Exception {
        assertThat(workbench.markers(create(new byte[0])))
                .singleElement()
                .matches(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains("empty"))
                .matches(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_INFO);
    }

    @Test
    void anEncodingSetOnTheFileWins() throws Exception {
        create(DOOR.getBytes("IBM850")).setCharset("IBM850", null);
        workbench.waitUntil("it is compiled", workbench.file("src-gen/door.strips")::exists);
        assertThat(workbench.read("src-gen/door.strips")).contains("Add list: tür");
    }

    @Test
    void aBinaryFileGetsOneClearError() throws Exception {
        assertThat(workbench.markers(create(new byte[] {0, 0, 1, 2, 0, 0})))
                .singleElement()
                .matches(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains("binary file"));
    }

    private IFile create(byte[] bytes) throws CoreException {
        IFile file = workbench.file("door.ccp");
        file.create(new ByteArrayInputStream(bytes), true, null);
        workbench.waitForBuild();
        return file;
    }
}
