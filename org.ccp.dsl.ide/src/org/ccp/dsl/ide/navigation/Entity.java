package org.ccp.dsl.ide.navigation;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Member;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Sources;

/** What a name in the text stands for. */
public sealed interface Entity {
    String name();

    /** What it is, such as "primitive fluent". */
    String noun();

    /** Where it is declared, first listed, bound or, for a free variable, first used. */
    Span origin();

    /** A type or a symbol. */
    record OfDeclaration(Declaration declaration) implements Entity {
        @Override
        public String name() {
            return declaration.getName();
        }

        @Override
        public String noun() {
            return Kind.of(declaration).noun();
        }

        @Override
        public Span origin() {
            return Sources.nameSpan(declaration);
        }
    }

    /** An object, with the first member or range that lists it. */
    record OfObject(String name, Member listing) implements Entity {
        @Override
        public String noun() {
            return "object";
        }

        @Override
        public Span origin() {
            return Sources.span(listing);
        }
    }

    /** A problem, which nothing else in the text refers to. */
    record OfProblem(ProblemStatement problem) implements Entity {
        @Override
        public String name() {
            return problem.getName();
        }

        @Override
        public String noun() {
            return "problem";
        }

        @Override
        public Span origin() {
            return Sources.nameSpan(problem);
        }
    }

    /** A variable of one statement. */
    record OfVariable(VariableMeaning variable) implements Entity {
        @Override
        public String name() {
            return variable.name();
        }

        @Override
        public String noun() {
            return "variable";
        }

        @Override
        public Span origin() {
            return Sources.span(variable.first());
        }
    }
}
