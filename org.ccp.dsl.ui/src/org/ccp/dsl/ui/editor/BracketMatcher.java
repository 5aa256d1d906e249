package org.ccp.dsl.ui.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Matches round and curly brackets, on either side of the caret. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
    public BracketMatcher() {
        super("(){}".toCharArray(), CommentPartitions.PARTITIONING, true);
    }
}
