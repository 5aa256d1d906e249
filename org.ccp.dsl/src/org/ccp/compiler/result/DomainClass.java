package org.ccp.compiler.result;

import java.util.Optional;
import org.ccp.compiler.model.Statement;

/**
 * Whether a description is simple-I or simple-II (the paper's Definitions 3 and 4, with complex fluents inlined and
 * only universal axioms): for each class, the first statement that keeps it out, if there is one.
 */
public record DomainClass(Optional<ClassObstacle> notSimpleOne, Optional<ClassObstacle> notSimpleTwo) {
    /** A statement, and what is wrong with it as the end of a sentence, such as "its condition has a quantifier". */
    public record ClassObstacle(Statement statement, String reason) {}
}
