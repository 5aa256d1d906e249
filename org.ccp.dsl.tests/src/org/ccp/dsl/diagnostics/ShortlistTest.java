package org.ccp.dsl.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.ccp.compiler.model.Span;
import org.junit.jupiter.api.Test;

class ShortlistTest {
    @Test
    void errorsOutliveMilderDiagnosticsAndTheRestIsCounted() {
        List<Diagnostic> all = IntStream.range(0, 1500)
                .mapToObj(i -> new Diagnostic(i == 1499 ? Code.SYNTAX : Code.UNUSED, "", new Span(i, 1), null))
                .toList();
        List<Diagnostic> kept = Shortlist.of(all);
        assertThat(kept).hasSize(1000).startsWith(all.get(0));
        assertThat(kept.get(999).code()).isEqualTo(Code.SYNTAX);
        assertThat(kept.get(999).related().get(0).message()).startsWith("500 more diagnostics");
        assertThat(Shortlist.of(all.subList(0, 1000))).isEqualTo(all.subList(0, 1000));
    }

    @Test
    void surplusNotesAreCounted() {
        var notes = IntStream.range(0, 60)
                .mapToObj(i -> new Diagnostic.Related("here", new Span(i, 1)))
                .toList();
        var found = new Diagnostic(Code.UNDECLARED, "", Span.NONE, null).withRelated(notes);
        assertThat(Shortlist.of(List.of(found)).get(0).related())
                .hasSize(50)
                .endsWith(new Diagnostic.Related("and 11 more places, from here on", new Span(49, 1)));
    }
}
