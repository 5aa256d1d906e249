package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import org.ccp.dsl.ide.edit.TextEdit;

/** Changes that might mend a diagnostic, the likeliest first. None has been tried yet. */
final class Proposals {
    private final List<List<Fix>> ideas = new ArrayList<>();

    void add(String title, TextEdit... edits) {
        add(title, List.of(edits));
    }

    void add(String title, List<TextEdit> edits) {
        addFirstThatWorks(List.of(new Fix(title, edits)));
    }

    /** Adds several versions of one idea. Only the first version that works is offered to the user. */
    void addFirstThatWorks(List<Fix> versions) {
        ideas.add(versions);
    }

    List<List<Fix>> ideas() {
        return ideas;
    }
}
