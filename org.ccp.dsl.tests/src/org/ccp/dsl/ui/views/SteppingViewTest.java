package org.ccp.dsl.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ccp.dsl.ui.CcpBundle;
import org.ccp.dsl.ui.preferences.PlannerPreferences;
import org.ccp.dsl.ui.testing.Widgets;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SteppingViewTest {
    private static final String ACTIONS = "Actions that apply";

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private ViewDriver view;
    private ITextEditor editor;

    @BeforeEach
    void openView() throws Exception {
        view = ViewDriver.open(workbench, SteppingView.ID);
    }

    @AfterEach
    void closeView() {
        view.close();
        Stream.of(PlannerPreferences.COMMAND, PlannerPreferences.MAX_STEPS).forEach(preferences()::remove);
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(CcpBundle.ID);
    }

    private void open(String example) throws Exception {
        editor = workbench.openEditor(workbench.write(example + ".ccp", ""));
        workbench.document(editor).set(Files.readString(Path.of("../examples", example + ".ccp")));
        view.settle();
    }

    private void replace(String old, String replacement) throws Exception {
        IDocument document = workbench.document(editor);
        document.replace(document.get().indexOf(old), old.length(), replacement);
        view.settle();
    }

    private Button button(String label) {
        return Widgets.button(view.tree().getParent(), label);
    }

    private void click(String label) {
        assertThat(button(label).isEnabled()).as(label).isTrue();
        button(label).notifyListeners(SWT.Selection, new Event());
        workbench.waitUntil("the search ends", () -> !((SteppingView) view.view()).isPlanning());
        view.settle();
    }

    private void pick(String... path) {
        TreeItem item = view.item(path);
        view.tree().setSelection(item);
        view.send(SWT.DefaultSelection, item);
        view.settle();
    }

    @Test
    void plansTheMonkeysProblemAndStepsToItsGoal() throws Exception {
        open("monkey");
        click("Find Plan");
        List<String> plan = view.below("Steps");
        assertThat(plan).hasSize(7).startsWith("1. getknife(1)");
        for (int step = 0; step < plan.size(); step++) {
            assertThat(view.notice()).contains("The goal does not hold");
            click("Next");
        }
        assertThat(view.notice()).contains("The goal holds after 7 steps.");
        assertThat(view.below("State")).contains("hasbanana", "haswater", "hasknife");
        assertThat(button("Next").isEnabled()).isFalse();
    }

    @Test
    void plansFromThePresentState() throws Exception {
        open("monkey");
        pick(ACTIONS, "goto(3, 1)");
        click("Find Plan");
        assertThat(view.below("Steps")).hasSize(9).startsWith("1. goto(3, 1)", "2. goto(1, 3)");
        click("Run");
        assertThat(view.notice()).contains("The goal holds after 9 steps.");
    }

    @Test
    void aPlanNeverStartsFromAStateThatIsBeingLeft() throws Exception {
        open("monkey");
        TreeItem action = view.item(ACTIONS, "goto(3, 1)");
        view.tree().setSelection(action);
        view.send(SWT.DefaultSelection, action);
        click("Find Plan");
        assertThat(view.below("Steps")).containsExactly("1. goto(3, 1)");
    }

    @Test
    void undoGoesBackAndNextGoesOnAgain() throws Exception {
        open("monkey");
        List<String> start = view.below("State");
        pick(ACTIONS, "getknife(1)");
        List<String> armed = view.below("State");
        pick(ACTIONS, "goto(2, 1)");
        click("Undo");
        assertThat(view.below("State")).isEqualTo(armed).isNotEqualTo(start);
        click("Next");
        assertThat(view.notice()).contains("after 2 steps");
        click("To Start");
        assertThat(view.below("State")).isEqualTo(start);
        assertThat(button("Undo").isEnabled()).isFalse();
    }

    @Test
    void aChainsStepLeadsToItsStatement() throws Exception {
        open("monkey");
        pick(ACTIONS, "getknife(1)");
        pick(ACTIONS, "goto(2, 1)");
        pick("State", "at(knife, 2)", "a rule makes");
        assertThat(((ITextSelection) editor.getSelectionProvider().getSelection()).getText())
                .startsWith("Causes(hasknife & at(monkey, X), at(knife, X))");
    }

    @Test
    void theUserPicksAnOutcomeAndItOutlastsAnEdit() throws Exception {
        open("gears");
        pick(ACTIONS, "start(1)");
        assertThat(view.below("Steps")).isEmpty();
        assertThat(view.below(ACTIONS, "start(1)"))
                .containsExactlyInAnyOrder("ends with turning(4), turning(5)", "ends with -turning(4), -turning(5)");
        pick(ACTIONS, "start(1)", "ends with turning");
        assertThat(view.notice()).contains("The goal does not hold after 1 step.");
        click("Undo");
        pick(ACTIONS, "start(1)", "ends with -turning");
        replace("Domain(gear", "Fluent(oiled).\nDomain(gear");
        assertThat(view.notice()).contains("The goal holds after 1 step.");
    }

    @Test
    void stepsAreReplayedAfterEdits() throws Exception {
        open("monkey");
        pick(ACTIONS, "goto(2, 1)");
        pick(ACTIONS, "climb(2)");
        replace("Precond(climb(X), ", "Precond(climb(X), hasknife & ");
        assertThat(view.notice()).contains("Step 2, climb(2), does not apply: its precondition needs hasknife.");
        assertThat(view.below("State")).doesNotContain("onbox(2)");
        replace("hasknife & at(box", "hasknif & at(box");
        assertThat(view.notice()).contains("Stale result. The text has errors.");
        assertThat(button("Undo").isEnabled()).isFalse();
        replace("hasknif & ", "");
        assertThat(view.below("State")).contains("onbox(2)");
    }

    @Test
    void eachEditorKeepsItsSteps() throws Exception {
        open("monkey");
        ITextEditor monkey = editor;
        pick(ACTIONS, "goto(2, 1)");
        open("gears");
        assertThat(view.below("Steps")).isEmpty();
        workbench.page().activate(monkey);
        view.settle();
        assertThat(view.below("Steps")).containsExactly("1. goto(2, 1)");
    }

    @Test
    void aDomainWithoutAProblemSaysHowToAddOne() throws Exception {
        open("gears");
        replace("Problem(", "% Problem(");
        assertThat(view.notice()).contains("The domain has no problem", "Problem(name,");
        assertThat(button("Find Plan").isEnabled()).isFalse();
    }

    @Test
    void aCancelledSearchLeavesNoPlan() throws Exception {
        open("monkey");
        button("Find Plan").notifyListeners(SWT.Selection, new Event());
        click("Cancel");
        workbench.waitUntil("the job ends", () -> Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().equals("Looking for a plan")));
        view.settle();
        assertThat(view.below("Steps")).isEmpty();
    }

    @Test
    void theBoundOnStepsIsKept() throws Exception {
        preferences().putInt(PlannerPreferences.MAX_STEPS, 3);
        open("monkey");
        click("Find Plan");
        assertThat(view.notice()).contains("no plan within 3 steps");
    }

    @Test
    void onlyTheWorkspacesCommandRunsAndOnlyOnFindPlan(@TempDir Path folder) throws Exception {
        Path trace = folder.resolve("ran");
        String command = "sh -c 'touch \"$0\"' " + trace + " {domain} {problem} {plan}";
        workbench.write(
                ".settings/" + CcpBundle.ID + ".prefs",
                "eclipse.preferences.version=1\n" + PlannerPreferences.COMMAND + "=" + command + "\n");
        assertThat(new ProjectScope(workbench.project()).getNode(CcpBundle.ID).get(PlannerPreferences.COMMAND, ""))
                .isEqualTo(command);
        open("monkey");
        click("Find Plan");
        assertThat(view.below("Steps")).hasSize(7);

        preferences().put(PlannerPreferences.COMMAND, command);
        click("Next");
        workbench.save(editor);
        workbench.waitForBuild();
        view.settle();
        assertThat(trace).doesNotExist();
        click("Find Plan");
        assertThat(trace).exists();
    }

    @Test
    void saysWhyThereIsNoPlanAndWhyAnActionDoesNotApply() throws Exception {
        editor = workbench.openEditor(
                workbench.write(
                        "cafe.ccp",
                        """
        Fluent(coin). Fluent(tea). Fluent(cake).
        Action(drink). Precond(drink, coin). Effect(drink, tea & -coin).
        Action(eat). Precond(eat, coin). Effect(eat, cake & -coin).
        Problem(p, {coin}, tea & cake).
        """));
        view.settle();
        click("Find Plan");
        assertThat(view.below("Why there is no plan").get(0)).startsWith("tea and cake never hold together");

        pick("Why there is no plan", "Step through this run");
        click("Run");
        assertThat(view.below("Steps")).containsExactly("1. drink");
        assertThat(view.item("Actions that do not apply", "eat", "eat").getText())
                .contains("its precondition needs coin");
        pick("Actions that do not apply", "eat", "eat");
        assertThat(((ITextSelection) editor.getSelectionProvider().getSelection()).getText())
                .isEqualTo("Precond(eat, coin)");
    }

    @Test
    void loadsAPlannersPlanAndSavesItInOurForm() throws Exception {
        open("monkey");
        SteppingView stepping = (SteppingView) view.view();

        stepping.load(workbench
                .write("sas_plan", "(goto loc-3 loc-1)\n(climb loc-1)\n; cost = 2\n")
                .getLocation()
                .toPath());
        workbench.waitUntil("the plan is loaded", () -> view.notice().contains("Step 2, climb(1), does not apply"));
        view.settle();
        stepping.save(workbench.file("mine.plan").getLocation().toPath());

        assertThat(workbench.read("mine.plan")).isEqualTo("goto(3,1)\nclimb(1)\n");
    }
}
