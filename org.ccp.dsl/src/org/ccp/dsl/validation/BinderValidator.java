package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.HeadedStatement;
import org.ccp.dsl.ccp.Member;
import org.ccp.dsl.ccp.Quantifier;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.validation.Check;

/** Parameters and quantified variables, which must be distinct variables. */
final class BinderValidator extends ConceptValidator {
    @Check
    void bindsVariables(SourceStatement statement) {
        parameterFaults(statement, resolver()).forEach(this::report);
        for (Quantifier quantifier : resolver().scope(statement).quantifiers()) {
            notAVariable(quantifier.getVariable(), "a quantifier needs a variable", resolver())
                    .ifPresent(this::report);
        }
    }

    static List<Diagnostic> parameterFaults(SourceStatement statement, Resolver resolver) {
        List<Diagnostic> faults = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        String rule = statement instanceof HeadedStatement
                ? "this statement covers all instances, so it needs a variable here"
                : "a parameter must be a variable";
        for (Argument parameter : StatementScope.parameters(statement)) {
            if (seen.add(parameter.getName())) {
                notAVariable(parameter, rule, resolver).ifPresent(faults::add);
            } else {
                String message = "the parameter " + quote(parameter.getName())
                        + " is repeated; each position needs a variable of its own";
                faults.add(on(parameter, Code.BAD_SIGNATURE, message));
            }
        }
        return faults;
    }

    private static Optional<Diagnostic> notAVariable(Argument binder, String rule, Resolver resolver) {
        String name = binder.getName();
        Optional<Member> listing = resolver.listingAt(binder, name);
        if (listing.isPresent()) {
            return Optional.of(on(binder, Code.BAD_SIGNATURE, quote(name) + " is an object, but " + rule)
                    .with(new Detail.Conflict(listing.get()))
                    .withRelated("the object is listed here", Sources.span(listing.get())));
        }
        return Names.isNumber(name)
                ? Optional.of(on(binder, Code.BAD_SIGNATURE, name + " is a number, but " + rule))
                : Optional.empty();
    }
}
