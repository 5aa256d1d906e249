package org.ccp.dsl.validation;

import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.DefinedStatement;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.translation.Translation;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** Recursive definitions that need their own negation, and so have no least fixpoint. */
final class StratificationValidator extends ConceptValidator {
    @Check
    void recursionIsPositive(Model model) {
        Translation translation = CompilerResults.of(model).translation();
        new DefinitionOrder(translation.description())
                .unstratifiedUses().stream().map(translation::source).distinct().forEach(use -> report(describe(use)));
    }

    private static Diagnostic describe(Application use) {
        String used = Sources.name(use.getSymbol());
        String defined = Sources.name(EcoreUtil2.getContainerOfType(use, DefinedStatement.class)
                .getHead()
                .getSymbol());
        String circle = used.equals(defined)
                ? "this is the definition of " + quote(used) + " itself"
                : quote(used) + " depends on " + quote(defined) + ", which is defined here";
        return on(
                use, Code.UNSTRATIFIED, circle + ", so it cannot stand under a negation, in a premise or beside '<->'");
    }
}
