package org.ccp.dsl.ui.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.Caret;
import org.ccp.testing.RoomFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RenameHandlerTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    /** A dialog blocks its caller, so the user's part runs from a timer. */
    private <T> T rename(DomainEditor editor, Supplier<T> user) throws Exception {
        CompletableFuture<T> seen = new CompletableFuture<>();
        Display.getCurrent().timerExec(20, new Runnable() {
            @Override
            public void run() {
                if (editor.popped(Button.class).isEmpty()) {
                    Display.getCurrent().timerExec(20, this);
                } else {
                    seen.completeAsync(user, Runnable::run);
                    editor.popped(Shell.class).forEach(Shell::close);
                }
            }
        });
        editor.run("org.ccp.dsl.ui.rename");
        workbench.waitUntil("the dialog is closed", seen::isDone);
        return seen.get();
    }

    private static Button enter(DomainEditor editor, String name) {
        Text field = editor.popped(Text.class).get(0);
        field.setText(name);
        return field.getShell().getDefaultButton();
    }

    @Test
    void renamesInOneStepOfUndo() throws Exception {
        var editor = DomainEditor.open(workbench, Caret.inRooms("at(ro^bot, to)"));
        rename(editor, () -> {
            enter(editor, "r2-d2").notifyListeners(SWT.Selection, new Event());
            return null;
        });
        assertThat(editor.document().get()).isEqualTo(Caret.ROOMS.replace("robot", "r2-d2"));
        editor.viewer().doOperation(ITextOperationTarget.UNDO);
        assertThat(editor.document().get()).isEqualTo(Caret.ROOMS);
    }

    @Test
    void renamesInClosedFilesTooAndUndoesItInOneStep() throws Exception {
        IFile small = workbench.write("small.ccp", RoomFiles.SMALL.replace("rooms.ccp", "domain.ccp"));
        var editor = DomainEditor.open(workbench, new Caret(RoomFiles.DOMAIN, RoomFiles.DOMAIN.indexOf("door")));
        String before = workbench.read(small.getName());

        rename(editor, () -> {
            enter(editor, "gate").notifyListeners(SWT.Selection, new Event());
            return null;
        });
        workbench.waitUntil(
                "the name has changed", () -> editor.document().get().equals(RoomFiles.DOMAIN.replace("door", "gate")));
        assertThat(workbench.read(small.getName())).isEqualTo(before.replace("door", "gate"));

        editor.undoRefactoring();
        assertThat(editor.document().get()).isEqualTo(RoomFiles.DOMAIN);
        assertThat(workbench.read(small.getName())).isEqualTo(before);
    }

    @Test
    void aClashIsExplainedAndCannotBeConfirmed() throws Exception {
        var editor = DomainEditor.open(workbench, Caret.inRooms("at(ro^bot, to)"));
        List<Object> seen = rename(
                editor,
                () -> List.of(
                        enter(editor, "to").isEnabled(),
                        editor.popped(Text.class).get(1).getText()));
        assertThat(seen).containsExactly(false, "'to' is the name of a variable on line 12.");
        assertThat(editor.part().isDirty()).isFalse();
    }

    @Test
    void aNumberInARangeIsRefusedAtOnce() throws Exception {
        var editor = DomainEditor.open(workbench, Caret.inRooms("{^1..3}"));
        assertThat(rename(editor, () -> editor.popped(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
                .anyMatch(text -> text.startsWith("1 is part of the range 1..3"));
    }
}
