package org.ccp.dsl.ide.navigation;

import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.IncludeStatement;
import org.ccp.dsl.ccp.Member;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.syntax.IncludedText;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** One name in the text, and what it stands for. */
public record Mention(Span span, Entity entity) {
    /** The name that the offset is in or just after; empty if it is undeclared or its statement is malformed. */
    public static Optional<Mention> at(Analysis analysis, int offset) {
        return covering(analysis, offset).or(() -> covering(analysis, offset - 1));
    }

    /** Where the name at the offset is declared, or the start of the file that the {@code Include} there names. */
    public static Optional<Span> declaration(Analysis analysis, int offset) {
        return at(analysis, offset).map(mention -> mention.entity.origin()).or(() -> includedFile(analysis, offset));
    }

    private static Optional<Span> includedFile(Analysis analysis, int offset) {
        return EcoreUtil2.typeSelect(analysis.model().getStatements(), IncludeStatement.class).stream()
                .filter(include -> Sources.span(include).offset() <= offset
                        && offset < Sources.span(include).end())
                .findFirst()
                .flatMap(analysis.files()::target)
                .map(model -> new Span(IncludedText.base(model), 0));
    }

    private static Optional<Mention> covering(Analysis analysis, int offset) {
        if (offset < 0 || offset >= analysis.text().length()) {
            return Optional.empty();
        }
        ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(analysis.model()), offset);
        if (leaf == null || leaf.isHidden() || !Names.isNamePart(leaf.getText().codePointAt(0))) {
            return Optional.empty();
        }
        Span span = new Span(leaf.getOffset(), leaf.getLength());
        return entity(NodeModelUtils.findActualSemanticObjectFor(leaf), span, analysis)
                .map(entity -> new Mention(span, entity));
    }

    private static Optional<Entity> entity(EObject node, Span span, Analysis analysis) {
        if (node instanceof Reference reference) {
            return Optional.ofNullable(reference.getTarget()).map(Entity.OfDeclaration::new);
        }
        if (node instanceof Declaration declared && Sources.nameSpan(declared).equals(span)) {
            return Optional.of(new Entity.OfDeclaration(declared));
        }
        if (node instanceof ProblemStatement problem
                && Sources.nameSpan(problem).equals(span)) {
            return Optional.of(new Entity.OfProblem(problem));
        }
        if (node instanceof Argument argument
                && analysis.resolver().meaning(argument) instanceof VariableMeaning variable) {
            return Optional.of(new Entity.OfVariable(variable));
        }
        if (node instanceof Argument || node instanceof Member) {
            String name = Names.normalize(analysis.text().substring(span.offset(), span.end()));
            return analysis.resolver().types().listing(name).map(listing -> new Entity.OfObject(name, listing));
        }
        return Optional.empty();
    }
}
