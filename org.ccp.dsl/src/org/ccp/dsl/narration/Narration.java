package org.ccp.dsl.narration;

import java.util.List;

/**
 * An explanation or a witness in words, for any front end to lay out. Its length is bounded, whatever the domain.
 *
 * @param summary the claim that the passages bear out
 */
public record Narration(String summary, List<Passage> passages) {
    /**
     * Lines that are read in order.
     *
     * @param heading empty if the summary says it all
     */
    public record Passage(String heading, List<Line> lines) {}
}
