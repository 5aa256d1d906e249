package org.ccp.dsl.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ccp.dsl.ide.operators.OperatorListing;
import org.ccp.dsl.ide.tree.Heading;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Node;
import org.ccp.dsl.ide.tree.PendingRow;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;
import org.ccp.dsl.ui.CcpBundle;
import org.ccp.dsl.ui.Icons;
import org.ccp.dsl.ui.live.AnalysisJob;
import org.ccp.dsl.ui.live.TimeBudget;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.Domains;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class LiveViewsTest {
    private static final String MONKEY = Domains.read("valid/monkey");

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private ViewDriver view;
    private ITextEditor editor;

    @BeforeEach
    void openView() throws Exception {
        view = ViewDriver.open(workbench, OperatorsView.ID);
    }

    @AfterEach
    void closeView() {
        view.close();
        InstanceScope.INSTANCE.getNode(CcpBundle.ID).remove(TimeBudget.KEY);
    }

    /** Leaves the text unsaved, so the builder has no part in it. */
    private void edit(String name, String text) throws Exception {
        editor = workbench.openEditor(workbench.write(name, ""));
        workbench.document(editor).set(text);
        view.settle();
    }

    private void replace(String old, String replacement) throws BadLocationException {
        IDocument document = workbench.document(editor);
        document.replace(document.get().indexOf(old), old.length(), replacement);
    }

    private String doubleClick(String... path) {
        TreeItem item = view.item(path);
        view.tree().setSelection(item);
        view.send(SWT.DefaultSelection, item);
        view.settle();
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    @Test
    void theFirstOperatorShowsAtOnce() throws Exception {
        edit("monkey.ccp", MONKEY);
        assertThat(view.notice()).isEqualTo("7 actions, 27 instances.");
        TreeItem first = view.tree().getItem(0).getItem(1);
        assertThat(first.getExpanded()).isTrue();
        assertThat(first.getItems())
                .allMatch(TreeItem::getExpanded)
                .extracting(TreeItem::getText)
                .containsExactly("Preconditions", "Add list", "Delete list", "Conditional effects");
        TreeItem direct = view.item("goto", "goto(1, 2)", "Add", "at(monkey, 1)");
        TreeItem derived = view.item("goto", "goto(1, 2)", "Delete", "at(monkey, 2)");
        assertThat(direct.getImage()).isSameAs(Icons.ADD.image());
        assertThat(derived.getImage()).isSameAs(Icons.DERIVED_DELETE.image());
        assertThat(direct.getFont().getFontData()[0].getStyle()).isEqualTo(SWT.BOLD);
        assertThat(derived.getFont().getFontData()[0].getStyle()).isEqualTo(SWT.ITALIC);
    }

    private void awaitGeneralOperator(String action) {
        workbench.waitUntil(
                "the general operator is derived",
                () -> view.pane().isSettled()
                        && view.item(action, "General").getData() instanceof Node node
                        && !(node.row() instanceof PendingRow));
    }

    @Test
    void theGeneralOperatorComesFirstAndKeepsStillAcrossEdits() throws Exception {
        edit("monkey.ccp", MONKEY);
        awaitGeneralOperator("goto");
        assertThat(view.below("goto")).startsWith("General operator", "goto(1, 2)");
        assertThat(view.below("goto", "General", "Add")).contains("at(banana, X) when hasbanana");
        assertThat(view.below("goto", "General", "Evidence").get(0)).isEqualTo("proved for any number of objects");
        TreeItem general = view.item("goto", "General");
        TreeItem evidence = view.item("goto", "General", "Evidence");
        view.tree().setSelection(view.item("goto", "General", "Add", "at(knife"));

        replace("Causes(hasbanana & at(monkey, X), at(banana, X)).", "");
        workbench.waitUntil("the rule's effect is gone", () -> {
            assertThat(general.getExpanded() && evidence.getExpanded()).isTrue();
            return Stream.of(general.getItem(1).getItems())
                    .noneMatch(item -> item.getText().contains("banana"));
        });
        assertThat(view.selection()).containsExactly("at(knife, X) when hasknife");
        view.expand(view.item("climb"));
        awaitGeneralOperator("climb");
        assertThat(view.below("climb", "General", "Delete")).containsExactly("onFloor");
    }

    @Test
    void aDraftHoldsUpNoOtherRowAndCanBeCancelled() throws Exception {
        edit("monkey.ccp", MONKEY);
        var started = new AtomicBoolean();
        Row endless = new PendingRow(new TextRow(RowKind.GENERAL, "slow", "", ""), cancellation -> {
            started.set(true);
            while (true) {
                cancellation.check();
                LockSupport.parkNanos(1_000_000);
            }
        });
        Row quick = new Heading("quick", "", false, List.of(new TextRow(RowKind.REMARK, "inside", "", "")));
        view.pane().setLister((analysis, cancellation) -> new Listing(analysis, List.of(endless, quick), "two"), true);
        workbench.waitUntil("the draft is begun", started::get);
        assertThat(view.below("quick")).containsExactly("inside");
        assertThat(view.notice()).isEqualTo("two");
        Stream.of(Job.getJobManager().find(null))
                .filter(AnalysisJob.class::isInstance)
                .forEach(Job::cancel);
        workbench.waitUntil(
                "the row says so",
                () -> ((Node) view.item("slow").getData()).row().note().equals("deriving it was cancelled"));
    }

    @Test
    void followsTheActiveEditorOutsideTheWorkspaceToo(@TempDir Path folder) throws Exception {
        assertThat(view.notice()).startsWith("Open a .ccp file");
        edit("monkey.ccp", MONKEY);
        view.tree().setSelection(view.item("climb", "climb(2)"));
        Path outside = Files.writeString(folder.resolve("outside.ccp"), Domains.read("valid/blocked-effect"));
        IDE.openEditor(workbench.page(), outside.toUri(), editor.getSite().getId(), true);
        view.settle();
        assertThat(view.below("set", "set", "Implicit precondition")).containsExactly("-q", "Why");
        workbench.page().activate(editor);
        view.settle();
        assertThat(view.selection()).containsExactly("climb(2)");
        workbench.page().closeAllEditors(false);
        assertThat(view.notice()).startsWith("Open a .ccp file");
        assertThat(view.below()).isEmpty();
    }

    @Test
    void keepsExpansionSelectionAndScrollingAcrossEdits() throws Exception {
        edit("monkey.ccp", MONKEY);
        view.press("Link with Editor");
        view.below("pushbox", "pushbox(1, 3)");
        view.below("getwater", "getwater(2)");
        view.tree().setSelection(view.item("pushbox", "pushbox(1, 3)", "Add", "at(box"));
        view.tree().setTopItem(view.item("pushbox"));
        replace("Action(goto", "Action(rest). Precond(rest, true).\nAction(goto");
        view.settle();
        assertThat(view.below()).startsWith("rest", "goto(X, Y)");
        assertThat(view.tree().getItems())
                .filteredOn(TreeItem::getExpanded)
                .extracting(TreeItem::getText)
                .containsExactly("rest", "goto(X, Y)", "pushbox(X, Y)", "getwater(X)");
        assertThat(view.selection()).containsExactly("at(box, 1)");
        assertThat(view.tree().getSelection()[0].getParentItem().getParentItem().getText())
                .isEqualTo("pushbox(1, 3)");
        workbench.waitUntil(
                "the scrolling ends", () -> view.tree().getTopItem().getText().equals("pushbox(X, Y)"));
    }

    @Test
    void marksTheLastGoodResultAsStaleButNotAtEachKeystroke() throws Exception {
        edit("monkey.ccp", MONKEY);
        Color fresh = view.item("goto").getForeground();
        replace("Fluent(onFloor).", "Fluent(onFloor");
        workbench.waitUntil("the work starts", () -> !view.pane().isSettled());
        assertThat(view.item("goto").getForeground()).isEqualTo(fresh);
        view.settle();
        assertThat(view.notice()).isEqualTo("Stale result. The text has errors.");
        assertThat(view.item("goto").getForeground()).isNotEqualTo(fresh);
        assertThat(doubleClick("climb", "climb(1)", "Add", "onbox(1)")).startsWith("Effect(climb(X), true, onbox(X))");
        replace("Fluent(onFloor", "Fluent(onFloor).");
        view.settle();
        assertThat(view.notice()).doesNotContain("Stale");
        assertThat(view.item("goto").getForeground()).isEqualTo(fresh);
    }

    @Test
    void longWorkIsMarkedAndCanBeCancelledAndTriedAgain() throws Exception {
        edit("monkey.ccp", MONKEY);
        var held = new AtomicBoolean(true);
        view.pane()
                .setLister(
                        (analysis, cancellation) -> {
                            while (held.get()) {
                                cancellation.check();
                                LockSupport.parkNanos(1_000_000);
                            }
                            return OperatorListing.of(analysis, "climb", false, cancellation);
                        },
                        true);
        workbench.waitUntil("the work shows", () -> view.notice().equals("Stale result. Compiling\u2026"));
        Stream.of(Job.getJobManager().find(null))
                .filter(AnalysisJob.class::isInstance)
                .forEach(Job::cancel);
        view.settle();
        assertThat(view.notice()).isEqualTo("Stale result. Compiling was cancelled.");

        Link retry = view.controls(Link.class).get(0);
        assertThat(retry.getVisible()).isTrue();
        InstanceScope.INSTANCE.getNode(CcpBundle.ID).putInt(TimeBudget.KEY, 1);
        retry.notifyListeners(SWT.Selection, new Event());
        view.settle();
        assertThat(view.notice()).isEqualTo("Stale result. Compiling ran out of time.");

        held.set(false);
        retry.notifyListeners(SWT.Selection, new Event());
        view.settle();
        assertThat(view.below()).containsExactly("climb(X)");
        assertThat(retry.getVisible()).isFalse();
    }

    @Test
    void aContradictoryActionLeavesTheOthers() throws Exception {
        edit("blocks.ccp", Domains.read("faulty/blocks-hand-as-printed"));
        assertThat(view.notice()).isEqualTo("4 actions, 15 instances. Contradictory effects in 1 action.");
        assertThat(view.below("putdown")).containsExactly("Contradictory effects in putdown(1) and 2 more");
        assertThat(view.below("pickup")).hasSize(4);
        assertThat(doubleClick("putdown", "Contradictory", "a rule makes ontable(1) false"))
                .startsWith("Causes(holding(x), -ontable(x))");
    }

    @Test
    void aChainOpensUnderAnEffectAndItsStepsLeadToTheirStatements() throws Exception {
        edit("monkey.ccp", MONKEY);
        assertThat(view.item("goto", "goto(1, 2)", "Delete", "at(monkey, 2)").getExpanded())
                .isFalse();
        assertThat(view.below("goto", "goto(1, 2)", "Delete", "at(monkey, 2)"))
                .containsExactly(
                        "the action makes at(monkey, 1) true", "a rule makes at(monkey, 2) false, given at(monkey, 1)");
        assertThat(doubleClick("goto", "goto(1, 2)", "Delete", "at(monkey, 2)", "the action"))
                .startsWith("Effect(goto");
        assertThat(doubleClick("goto", "goto(1, 2)", "Delete", "at(monkey, 2)", "a rule"))
                .startsWith("Causes(at(M, X)");
    }

    @Test
    void filtersAndSwitchesToAxioms() throws Exception {
        edit("monkey.ccp", MONKEY);
        Text filter = view.controls(Text.class).get(0);
        filter.setText("haswater");
        view.settle();
        assertThat(view.below()).containsExactly("getwater(X)");
        filter.setText("");
        view.settle();
        assertThat(view.item("getwater").getExpanded()).isFalse();
        view.press("Show Successor State Axioms");
        assertThat(view.below("climb", "climb(1)", "Affected"))
                .containsExactly("succ(onFloor) <-> false", "succ(onbox(1)) <-> true");
        assertThat(view.below("climb", "climb(1)", "Unchanged")).contains("succ(hasknife) <-> init(hasknife)");
        view.press("Collapse All");
        assertThat(view.tree().getItems()).noneMatch(TreeItem::getExpanded);
    }

    @Test
    void copiesARowWithAllBelowIt() throws Exception {
        edit("blocked.ccp", Domains.read("valid/blocked-effect"));
        workbench.page().activate(view.view());
        view.tree().setSelection(new TreeItem[] {view.item("set", "set"), view.item("set", "set", "Add")});
        view.view()
                .getSite()
                .getService(IHandlerService.class)
                .executeCommand(IWorkbenchCommandConstants.EDIT_COPY, null);
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Supplier<String> copied = () -> String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
        workbench.waitUntil("the text is copied", () -> copied.get().startsWith("set:"));
        assertThat(copied.get().lines())
                .containsExactly(
                        "set:",
                        "  Preconditions:",
                        "    true",
                        "  Implicit precondition:",
                        "    -q",
                        "  Add list:",
                        "    p");
        clipboard.dispose();
    }

    @Test
    void linksWithTheCaretAndGoesToTheSource() throws Exception {
        edit("monkey.ccp", MONKEY);
        editor.selectAndReveal(MONKEY.indexOf("Precond(getknife"), 3);
        workbench.waitUntil("the view follows", () -> view.selection().equals(List.of("getknife(X)")));
        assertThat(view.item("getknife").getExpanded()).isTrue();
        view.settle();
        view.press("Link with Editor");
        assertThat(doubleClick("goto", "goto(1, 2)", "Conditional", "at(banana, 1)"))
                .startsWith("Causes(hasbanana");
        assertThat(doubleClick("climb", "climb(2)")).isEqualTo("climb");
        editor.selectAndReveal(MONKEY.indexOf("Precond(getwater"), 3);
        view.settle();
        assertThat(view.selection()).containsExactly("climb(2)");
        view.press("Link with Editor");
        assertThat(view.selection()).containsExactly("getwater(X)");
    }

    @Test
    void twentyThousandInstancesComeInRangesAndFewAreFilled() throws Exception {
        edit("blocks.ccp", Domains.read("valid/blocks-hand").replace("{1..3}", "{1..100}"));
        assertThat(view.notice()).isEqualTo("4 actions, 20,000 instances.");
        TreeItem stack = view.item("stack");
        assertThat(stack.getItemCount()).isEqualTo(100);
        assertThat(stack.getItems()).filteredOn(item -> item.getData() != null).hasSizeLessThan(50);
        view.tree().setSelection(view.item("stack", "stack(99, 100)", "stack(100, 99)"));
        replace("{1..100}", "{0..100}");
        view.settle();
        assertThat(view.selection()).containsExactly("stack(100, 99)");
    }

    @Test
    void listsIndeterminateEffectsOrSaysThereAreNone() throws Exception {
        edit("cycle.ccp", Domains.read("valid/self-cause"));
        assertThat(view.below("wait", "wait", "Indeterminate", "p"))
                .containsExactly("Necessary: true", "Sufficient: p", "Why");
        view.close();
        view = ViewDriver.open(workbench, IndeterminateView.ID);
        view.settle();
        assertThat(view.notice()).isEqualTo("1 indeterminate effect in 1 action.");
        assertThat(view.below("wait", "wait leaves p")).containsExactly("Necessary: true", "Sufficient: p", "Why");
        assertThat(view.below("wait", "wait leaves p", "Why")).contains("a rule makes p true, given p");
        assertThat(doubleClick("wait", "wait leaves p", "Necessary")).startsWith("Causes(p, p)");
        replace("Causes(p, p).", "");
        view.settle();
        assertThat(view.notice()).startsWith("No indeterminate effects:");
        assertThat(view.below()).isEmpty();
    }
}
