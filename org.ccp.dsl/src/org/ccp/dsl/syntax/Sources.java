package org.ccp.dsl.syntax;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.CausationStatement;
import org.ccp.dsl.ccp.CcpPackage;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.IncludeStatement;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.WrittenTerm;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Where the nodes of a model stand in the text. No span includes the spaces or comments around its node. */
public final class Sources {
    private Sources() {}

    public static Span span(EObject element) {
        return span(node(element), element);
    }

    public static Span nameSpan(Declaration declaration) {
        return span(
                NodeModelUtils.findNodesForFeature(declaration, CcpPackage.Literals.DECLARATION__NAME)
                        .get(0),
                declaration);
    }

    public static Span nameSpan(ProblemStatement problem) {
        return span(
                NodeModelUtils.findNodesForFeature(problem, CcpPackage.Literals.PROBLEM_STATEMENT__NAME)
                        .get(0),
                problem);
    }

    public static Span modeSpan(CausationStatement causation) {
        return span(
                NodeModelUtils.findNodesForFeature(causation, CcpPackage.Literals.CAUSATION_STATEMENT__MODE)
                        .get(0),
                causation);
    }

    public static Span pathSpan(IncludeStatement include) {
        return span(
                NodeModelUtils.findNodesForFeature(include, CcpPackage.Literals.INCLUDE_STATEMENT__PATH)
                        .get(0),
                include);
    }

    /** The path without its quotes. */
    public static String path(IncludeStatement include) {
        return include.getPath().substring(1, include.getPath().length() - 1);
    }

    public static Span keywordSpan(SourceStatement statement) {
        for (ILeafNode leaf : NodeModelUtils.getNode(statement).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return span(leaf, statement);
            }
        }
        return span(statement);
    }

    /** The name that a reference spells, declared or not. */
    public static String name(Reference reference) {
        return Names.normalize(text(reference));
    }

    /** The name of an object or a variable, or else the text of the arithmetic. */
    public static String name(WrittenTerm term) {
        return term instanceof Argument argument ? argument.getName() : text(term);
    }

    /** The node as the user wrote it, on one line and without comments. */
    public static String text(EObject element) {
        return NodeModelUtils.getTokenText(node(element));
    }

    /** The whole text of the file that the node is part of. */
    public static String document(EObject element) {
        return NodeModelUtils.getNode(element).getRootNode().getText();
    }

    /** The value of a listed atom is parsed after the atom itself, and belongs to its text. */
    private static INode node(EObject element) {
        return element instanceof Application atom && atom.getValue() != null
                ? NodeModelUtils.findActualNodeFor(element)
                : NodeModelUtils.getNode(element);
    }

    private static Span span(INode node, EObject owner) {
        return new Span(IncludedText.base(owner) + node.getOffset(), node.getLength());
    }
}
