package org.ccp.dsl.ui.navigation;

import java.util.Collections;
import java.util.List;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.Caret;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @ParameterizedTest
    @ValueSource(strings = {"org.ccp.dsl.ui.openDeclaration", ITextEditorActionDefinitionIds.OPEN_HYPERLINK})
    void goesToTheDeclarationRightAfterAnEdit(String command) throws Exception {
        var editor = DomainEditor.open(workbench, Caret.inRooms("& do^or(from"));
        editor.document().replace(0, 0, "\n");
        editor.run(command);
        Point declaration = new Point(Caret.inRooms("Static(^door").offset() + 1, "door".length());
        workbench.waitUntil(
                "the declaration is selected",
                () -> editor.viewer().getSelectedRange().equals(declaration));
    }

    @Test
    void findReferencesStepsThroughTheOccurrencesAndStartsOver() throws Exception {
        var editor = DomainEditor.open(workbench, Caret.inRooms("Static(do^or"));
        for (String place : List.of("& ^door(from", "Static(^door")) {
            editor.run("org.eclipse.ui.genericeditor.findReferences");
            Point name = new Point(Caret.inRooms(place).offset(), "door".length());
            workbench.waitUntil(
                    place + " is selected",
                    () -> editor.viewer().getSelectedRange().equals(name));
        }
    }

    @Test
    void marksFollowTheCaretTheTextAndTheSwitch() throws Exception {
        var editor = DomainEditor.open(workbench, Caret.inRooms("& do^or(from"));
        waitForMarks(editor, 2);
        editor.part().selectAndReveal(Caret.inRooms("{^robot").offset(), 0);
        waitForMarks(editor, 3);
        editor.document().replace(Caret.ROOMS.length(), 0, "Axiom(thing(robot)). % robot");
        waitForMarks(editor, 4);
        editor.run(OccurrenceMarker.SWITCH);
        try {
            waitForMarks(editor, 0);
        } finally {
            editor.run(OccurrenceMarker.SWITCH);
        }
        waitForMarks(editor, 4);
    }

    private void waitForMarks(DomainEditor editor, int count) {
        workbench.waitUntil(count + " occurrences are marked", () -> {
            List<String> types = DomainEditor.annotations(editor.viewer().getAnnotationModel()).stream()
                    .map(Annotation::getType)
                    .toList();
            return Collections.frequency(types, OccurrenceMarker.ANNOTATION_TYPE) == count;
        });
    }
}
