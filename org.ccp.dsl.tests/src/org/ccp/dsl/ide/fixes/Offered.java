package org.ccp.dsl.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.testing.Domains;

/** The fixes for a text's first diagnostic with some code: the text after each, by its title. */
record Offered(String before, Map<String, String> results) {
    static Offered of(String text, Code code) {
        Analysis analysis = Domains.analyze(text);
        Diagnostic diagnostic = analysis.diagnostics().stream()
                .filter(found -> found.code() == code)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + code + " among " + analysis.diagnostics()));
        Map<String, String> results = new LinkedHashMap<>();
        for (Fix fix : QuickFixes.of(analysis, diagnostic, Cancellation.NEVER)) {
            results.put(fix.title(), TextEdit.apply(text, fix.edits()));
        }
        return new Offered(text, results);
    }

    Offered are(String... titles) {
        assertThat(List.copyOf(results.keySet())).containsExactly(titles);
        return this;
    }

    /** Asserts that the fix turns one piece of the text into another, and changes nothing else. */
    Offered changes(String title, String from, String to) {
        assertThat(before).containsOnlyOnce(from);
        assertThat(results).containsKey(title);
        assertThat(results.get(title)).isEqualTo(before.replace(from, to));
        return this;
    }

    Offered only(String title, String from, String to) {
        return are(title).changes(title, from, to);
    }
}
