package org.ccp.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.ccp.dsl.syntax.Scanner;
import org.eclipse.core.filebuffers.IDocumentSetupParticipant;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IDocumentPartitioner;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.Token;

/** Sets a document's comments apart, so that a bracket in one matches none in the code. */
public final class CommentPartitions implements IDocumentSetupParticipant {
    static final String PARTITIONING = "org.ccp.dsl.ui.comments";

    private static final String LINE_COMMENT = "org.ccp.dsl.ui.lineComment";
    private static final String BLOCK_COMMENT = "org.ccp.dsl.ui.blockComment";

    @Override
    public void setup(IDocument document) {
        IToken line = new Token(LINE_COMMENT);
        RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
        List<IPredicateRule> rules = new ArrayList<>();
        Scanner.LINE_COMMENT_SIGNS.forEach(sign -> rules.add(new EndOfLineRule(sign, line)));
        rules.add(new MultiLineRule(
                Scanner.BLOCK_COMMENT_START, Scanner.BLOCK_COMMENT_END, new Token(BLOCK_COMMENT), (char) 0, true));
        scanner.setPredicateRules(rules.toArray(IPredicateRule[]::new));
        IDocumentPartitioner partitioner = new FastPartitioner(scanner, new String[] {LINE_COMMENT, BLOCK_COMMENT});
        partitioner.connect(document);
        ((IDocumentExtension3) document).setDocumentPartitioner(PARTITIONING, partitioner);
    }
}
