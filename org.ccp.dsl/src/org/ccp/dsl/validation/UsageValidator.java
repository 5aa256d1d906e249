package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.CostStatement;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.HeadedStatement;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.syntax.Kind;
import org.eclipse.xtext.validation.Check;

/** Declarations and parameters that nothing uses. */
final class UsageValidator extends ConceptValidator {
    @Check
    void declarationsAreUsed(Model model) {
        Resolver resolver = resolver();
        Set<Declaration> unused = new LinkedHashSet<>(resolver.declarations().all());
        for (SourceStatement statement : FileSet.of(model).statements()) {
            // Values alone have no effect, so a quantity is used only if a cost names it.
            resolver.scope(statement).references().stream()
                    .map(Reference::getTarget)
                    .filter(target -> Kind.of(target) != Kind.QUANTITY || statement instanceof CostStatement)
                    .forEach(unused::remove);
        }
        // What an included file leaves unused may serve its own problems, and that file gets the hint itself.
        unused.removeIf(declaration ->
                declaration.eContainer() != model || resolver.files().replaces(declaration));
        for (Declaration declaration : unused) {
            String message = "nothing uses the " + Kind.of(declaration).noun() + " " + quote(declaration.getName());
            report(onName(declaration, Code.UNUSED, message));
        }
    }

    /**
     * Reports unused parameters. Each multiplies the number of instances, and is often the sign of a forgotten
     * condition or effect.
     */
    @Check
    void parametersAreUsed(Model model) {
        Map<Declaration, List<Application>> heads = new LinkedHashMap<>();
        for (SourceStatement statement : FileSet.of(model).statements()) {
            if (statement instanceof HeadedStatement headed) {
                addHead(headed.getHead(), heads);
            } else if (statement instanceof EffectStatement effect) {
                addHead(effect.getAction(), heads);
            }
        }
        heads.forEach((symbol, uses) -> {
            List<Argument> parameters = StatementScope.parameters(symbol);
            for (int index = 0; index < parameters.size(); index++) {
                if (symbol.eContainer() == model && isUnused(parameters.get(index), index, uses)) {
                    String message = "nothing uses the parameter "
                            + quote(parameters.get(index).getName()) + " of " + quote(symbol.getName());
                    report(on(parameters.get(index), Code.UNUSED, message));
                }
            }
        });
    }

    private static void addHead(Application head, Map<Declaration, List<Application>> heads) {
        heads.computeIfAbsent(head.getSymbol().getTarget(), key -> new ArrayList<>())
                .add(head);
    }

    private boolean isUnused(Argument parameter, int index, List<Application> heads) {
        // A declaration always names a parameter twice: in the list and in its type test. A third occurrence is in an
        // inequality, which counts as a use.
        return occursAtMost(parameter, 2)
                && heads.stream()
                        .allMatch(head -> occursAtMost(head.getArguments().get(index), 1));
    }

    private boolean occursAtMost(WrittenTerm argument, int times) {
        return resolver().meaning(argument) instanceof Meaning.VariableMeaning variable
                && variable.occurrences().size() <= times;
    }
}
