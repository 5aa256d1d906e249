package org.ccp.dsl.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.ide.live.LiveState.Status;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LiveDomainTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @Test
    void followsTheUnsavedTextAndTellsListenersOnTheUiThread() throws Exception {
        var editor = DomainEditor.open(workbench, "Fluent(p)");
        editor.awaitStatus(Status.CURRENT);
        List<String> heard = new ArrayList<>();
        editor.domain().addListener(state -> state.current()
                .filter(any -> Display.getCurrent() != null)
                .ifPresent(analysis -> heard.add(analysis.text())));
        editor.replace("p", "q");
        assertThat(editor.domain().current()).isEmpty();
        workbench.waitUntil("the listener hears", () -> !heard.isEmpty());
        assertThat(heard).containsOnly("Fluent(q)");
    }

    @Test
    void onlyEditorsOnDomainsHaveADomain() throws Exception {
        assertThat(LiveDomain.documentOf(DomainEditor.open(workbench, "").part()))
                .isPresent();
        assertThat(LiveDomain.documentOf(workbench.openEditor(workbench.write("notes.txt", ""))))
                .isEmpty();
        assertThat(LiveDomain.documentOf(null)).isEmpty();
    }

    @Test
    void aBuildGetsTheEditorsAnalysis() throws Exception {
        var editor = DomainEditor.open(workbench, "Fluent(shared)");
        editor.awaitStatus(Status.CURRENT);
        var built = CompletableFuture.supplyAsync(() -> LiveDomain.awaitSolved("Fluent(shared)", Cancellation.NEVER));
        assertThat(built.get()).containsSame(editor.domain().current().orElseThrow());
    }

    @Test
    void aDomainLivesAsLongAsItsDocument() {
        IDocument document = new Document("Fluent(p)");
        var domain = new WeakReference<>(LiveDomain.of(document));
        System.gc();
        assertThat(LiveDomain.of(document) == domain.get()).isTrue();
        document = null;
        workbench.waitUntil("the domain is collected", () -> {
            while (Display.getCurrent().readAndDispatch()) {
                Thread.onSpinWait();
            }
            System.gc();
            return domain.get() == null;
        });
    }

    @Test
    void longWorkShowsProgressAndCanBeCancelledThere() {
        Job job = new AnalysisJob(cancellation -> {
            while (!cancellation.isRequested()) {
                LockSupport.parkNanos(1_000_000);
            }
        });
        job.schedule();
        try {
            workbench.waitUntil("progress shows", () -> progress().isPresent());
            progress().orElseThrow().cancel();
            workbench.waitUntil("the work ends", () -> job.getResult() != null);
        } finally {
            job.cancel();
        }
    }

    private static Optional<Job> progress() {
        return Arrays.stream(Job.getJobManager().find(null))
                .filter(job -> job.getName().equals(AnalysisJob.NAME) && !job.isSystem() && job.getThread() != null)
                .findFirst();
    }
}
