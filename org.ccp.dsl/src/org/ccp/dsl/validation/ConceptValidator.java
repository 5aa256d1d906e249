package org.ccp.dsl.validation;

import com.google.common.base.Throwables;
import java.util.Optional;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;

/**
 * The checks of one concept. {@link ValidationStage} calls them with the model and with each statement, but not
 * with the nodes inside a statement.
 */
abstract class ConceptValidator extends AbstractDeclarativeValidator {
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    /** Xtext would swallow some exceptions, and a check that dies must not look like one that passed. */
    @Override
    protected void handleExceptionDuringValidation(Throwable failure) {
        Throwables.throwIfUnchecked(failure);
        throw new IllegalStateException(failure);
    }

    Resolver resolver() {
        return Resolver.of(getCurrentObject());
    }

    void report(Diagnostic diagnostic) {
        getChain().add(new BasicDiagnostic(diagnostic.code().id(), 0, diagnostic.message(), new Object[] {diagnostic}));
    }

    /** A diagnostic on the whole of a node. */
    static Diagnostic on(EObject subject, Code code, String message) {
        return new Diagnostic(code, message, Sources.span(subject), subject);
    }

    static Diagnostic onName(Declaration subject, Code code, String message) {
        return new Diagnostic(code, message, Sources.nameSpan(subject), subject);
    }

    /** A diagnostic on a node that is at odds with a declaration. */
    static Diagnostic against(Declaration declaration, EObject subject, Code code, String message) {
        String note = quote(declaration.getName()) + " is declared here";
        return on(subject, code, message)
                .with(new Detail.Conflict(declaration))
                .withRelated(note, Sources.nameSpan(declaration));
    }

    /** A diagnostic that ends by offering the name that was probably meant, if there is one. */
    static Diagnostic suggesting(Optional<String> meant, EObject subject, Code code, String message) {
        return meant.map(name -> on(subject, code, message + "; did you mean " + quote(name) + "?")
                        .with(new Detail.Suggestion(name)))
                .orElseGet(() -> on(subject, code, message));
    }

    static String quote(String name) {
        return "'" + name + "'";
    }

    /** For example, "'on' is a primitive fluent". */
    static String whatIs(Declaration declaration) {
        return quote(declaration.getName()) + " is " + Kind.of(declaration).withArticle();
    }
}
