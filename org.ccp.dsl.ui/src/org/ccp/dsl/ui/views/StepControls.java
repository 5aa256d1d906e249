package org.ccp.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.ccp.dsl.ide.stepping.Session;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The choice of a problem, the filter and the buttons of the Step Through view. */
final class StepControls {
    private static final String PLAN_TIP = "Look for a plan from this state to the goal";

    private final Combo problem;
    private final Text filter;
    private final Button restart;
    private final Button undo;
    private final Button next;
    private final Button run;
    private final Button plan;
    private final Button load;
    private final Button save;

    /**
     * @param move called when a button is pressed, with the function that this button applies to the session
     * @param onFile called with {@code SWT.OPEN} or {@code SWT.SAVE}
     */
    StepControls(
            Composite parent,
            Consumer<String> onProblem,
            Runnable onFilter,
            Consumer<UnaryOperator<Session>> move,
            Runnable onPlan,
            IntConsumer onFile) {
        Composite top = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 4).applyTo(top);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
        new Label(top, SWT.NONE).setText("Problem:");
        problem = new Combo(top, SWT.READ_ONLY);
        problem.addListener(SWT.Selection, event -> onProblem.accept(problem.getText()));
        filter = new Text(top, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        filter.setToolTipText("Filters the actions and the state");
        filter.addListener(SWT.Modify, event -> onFilter.run());
        for (Control field : List.of(problem, filter)) {
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(field);
        }
        Composite row = new Composite(top, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(4).applyTo(row);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(row);
        restart = button(row, "To Start", "Go back to the initial state", () -> move.accept(now -> now.at(0)));
        undo = button(row, "Undo", "Take the last step back", () -> move.accept(Session::undo));
        next = button(row, "Next", "Take the next step ahead", () -> move.accept(Session::next));
        run = button(row, "Run", "Take all the steps ahead", () -> move.accept(now -> now.at(now.reach())));
        plan = button(row, "Find Plan", PLAN_TIP, onPlan);
        load = button(row, "Load...", "Read a plan from a file", () -> onFile.accept(SWT.OPEN));
        save = button(row, "Save...", "Write the steps to a file", () -> onFile.accept(SWT.SAVE));
        // Fix the button's width, so that it stays the same when its text changes to "Cancel".
        plan.setLayoutData(new RowData(plan.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
    }

    private static Button button(Composite parent, String text, String tip, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> work.run());
        return button;
    }

    String filter() {
        return filter.getText();
    }

    void showProblems(List<String> names, int chosen) {
        if (!List.of(problem.getItems()).equals(names)) {
            problem.setItems(names.toArray(String[]::new));
        }
        problem.select(chosen);
        problem.setEnabled(!names.isEmpty());
    }

    /** @param session empty if there is no session for the present text */
    void enable(Optional<Session> session, boolean searching) {
        boolean behind = session.filter(Session::canUndo).isPresent();
        boolean ahead = session.filter(Session::hasNext).isPresent();
        restart.setEnabled(behind);
        undo.setEnabled(behind);
        next.setEnabled(ahead);
        run.setEnabled(ahead);
        plan.setEnabled(session.isPresent());
        load.setEnabled(session.isPresent());
        save.setEnabled(
                session.filter(now -> !now.chosenMoves().moves().isEmpty()).isPresent());
        plan.setText(searching ? "Cancel" : "Find Plan");
        plan.setToolTipText(searching ? null : PLAN_TIP);
    }
}
