package org.ccp.dsl.scoping;

import java.util.Set;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.CcpPackage;
import org.ccp.dsl.ccp.DefinedStatement;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.FunctionalStatement;
import org.ccp.dsl.ccp.LawStatement;
import org.ccp.dsl.ccp.PrecondStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/** Where a reference stands, and so which kinds of declaration it may name. */
public enum Place {
    /** In a union or a quantifier. */
    TYPE("type", Kind.TYPE),
    SIGNATURE("type", Kind.TYPE),
    /** The first argument of {@code Defined}. */
    DEFINED("complex fluent", Kind.COMPLEX),
    /** The first argument of {@code Precond} or {@code Effect}. */
    ACTION("action", Kind.ACTION),
    FACTS("static relation", Kind.STATIC),
    /** What an {@code Effect}, a {@code Causes} or a {@code Functional} concludes. */
    CONCLUSION("fluent", Kind.PRIMITIVE),
    /** An atom of the initial state of a {@code Problem}. */
    INITIAL("fluent or static relation", Kind.PRIMITIVE, Kind.STATIC),
    FORMULA("fluent, static relation or type", Kind.PRIMITIVE, Kind.COMPLEX, Kind.STATIC, Kind.TYPE);

    private final String wanted;
    private final Set<Kind> kinds;

    Place(String wanted, Kind... kinds) {
        this.wanted = wanted;
        this.kinds = Set.of(kinds);
    }

    public static Place of(Reference reference) {
        SourceStatement statement = EcoreUtil2.getContainerOfType(reference, SourceStatement.class);
        if (statement instanceof FactsStatement) {
            return FACTS;
        }
        return reference.eContainer() instanceof Application atom ? of(atom, statement) : TYPE;
    }

    private static Place of(EObject atom, SourceStatement statement) {
        if (statement instanceof SymbolDeclaration) {
            return SIGNATURE;
        }
        if (statement instanceof DefinedStatement defined && defined.getHead() == atom) {
            return DEFINED;
        }
        if (statement instanceof PrecondStatement precond && precond.getHead() == atom
                || statement instanceof EffectStatement effect && effect.getAction() == atom) {
            return ACTION;
        }
        if (atom.eContainingFeature() == CcpPackage.Literals.PROBLEM_STATEMENT__INITIAL) {
            return INITIAL;
        }
        boolean concluded = statement instanceof FunctionalStatement
                || statement instanceof LawStatement law && EcoreUtil.isAncestor(law.getHead(), atom);
        return concluded ? CONCLUSION : FORMULA;
    }

    /** What belongs here, in the words of a message. */
    public String wanted() {
        return wanted;
    }

    public boolean allows(Kind kind) {
        return kinds.contains(kind);
    }
}
