package org.ccp.dsl.ui.views;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.ccp.dsl.ide.planning.WrittenPlan;
import org.ccp.dsl.ide.stepping.ChosenMoves;
import org.ccp.dsl.ide.stepping.Move;
import org.ccp.dsl.ide.stepping.Session;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.source.WholeFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Loads the steps of <i>Step Through</i> from a file, and saves them to one. */
final class PlanFiles {
    private final Consumer<String> complaints;
    private final ViewWork loading = new ViewWork();

    PlanFiles(Consumer<String> complaints) {
        this.complaints = complaints;
    }

    /** Asks for a file, starting in the folder of the session's domain. The style is {@code SWT.OPEN} or {@code SWT.SAVE}. */
    static Optional<Path> choose(Shell shell, Session session, int style) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(style == SWT.SAVE ? "Save Plan" : "Load Plan");
        dialog.setOverwrite(true);
        session.analysis()
                .sources()
                .own()
                .path()
                .map(Path::getParent)
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        dialog.setFileName(style == SWT.SAVE ? session.chosenMoves().problem() + ".plan" : "");
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** The plan's steps come to lie ahead of the initial state. Reading may need an export, so it is done in the background. */
    void load(Path file, Session session, Consumer<ChosenMoves> loaded) {
        loading.<Runnable>start(
                cancellation -> {
                    try {
                        ChosenMoves moves = session.at(0)
                                .planned(WrittenPlan.read(
                                        SourceText.read(file).text(), session.analysis(), cancellation));
                        return () -> loaded.accept(moves);
                    } catch (IOException | WrittenPlan.MalformedPlanException failure) {
                        return () ->
                                complaints.accept("Cannot read " + file.getFileName() + ": " + failure.getMessage());
                    }
                },
                Runnable::run,
                status -> complaints.accept("Loading " + file.getFileName() + " did not finish."));
    }

    /** Saves the steps that are taken and those ahead. */
    void save(Path file, Session session) {
        byte[] text = WrittenPlan.text(session.chosenMoves().moves().stream()
                        .map(Move::instance)
                        .toList())
                .getBytes(StandardCharsets.UTF_8);
        try {
            WholeFile.write(file, out -> out.write(text));
        } catch (IOException failure) {
            complaints.accept("Cannot write " + file.getFileName() + ": " + failure.getMessage());
        }
    }

    void cancel() {
        loading.cancel();
    }
}
