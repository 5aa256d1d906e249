package org.ccp.dsl.ide.hover;

import java.util.List;

/**
 * What there is to say about a name. Every string is plain text of bounded length, and never markup.
 *
 * @param noun what the name is, such as "primitive fluent"
 * @param comment the user's comment on the declaration; empty if there is none
 */
public record Hover(String noun, String signature, String comment, List<Section> sections) {
    /** Rows under a heading. Either may be empty. */
    public record Section(String heading, List<HoverRow> rows) {}

    /** A label, and text in the notation of the language. */
    public record HoverRow(String label, String code) {}
}
