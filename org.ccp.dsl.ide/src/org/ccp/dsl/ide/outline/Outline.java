package org.ccp.dsl.ide.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.HeadedStatement;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Sources;

/**
 * The statements in the order of the text. An action has its precondition, effects and cost under it, a complex fluent
 * its definition, and a static relation or a quantity its facts.
 */
public record Outline(List<OutlineNode> roots) {
    public static Outline of(Analysis analysis) {
        List<SourceStatement> top = new ArrayList<>();
        Map<SourceStatement, List<SourceStatement>> members = new HashMap<>();
        for (SourceStatement statement : analysis.model().getStatements()) {
            ownerOf(statement)
                    .filter(owner -> owner.eContainer() == analysis.model())
                    .map(owner -> members.computeIfAbsent(owner, key -> new ArrayList<>()))
                    .orElse(top)
                    .add(statement);
        }
        Map<String, Integer> namesakes = new HashMap<>();
        List<OutlineNode> roots = new ArrayList<>();
        for (SourceStatement statement : top) {
            Caption caption = Caption.of(statement, false);
            String name = statement instanceof Declaration declaration
                    ? declaration.getName()
                    : caption.kind() + " " + caption.label() + " " + caption.detail();
            String id = name + "#" + namesakes.merge(name, 1, Integer::sum);
            List<OutlineNode> children = new ArrayList<>();
            for (SourceStatement member : members.getOrDefault(statement, List.of())) {
                children.add(node(id + "/" + children.size(), member, Caption.of(member, true), List.of()));
            }
            roots.add(node(id, statement, caption, children));
        }
        return new Outline(List.copyOf(roots));
    }

    /** Every node, each root before its children. */
    public Stream<OutlineNode> nodes() {
        return roots.stream().flatMap(root -> Stream.concat(Stream.of(root), root.children().stream()));
    }

    /** The last statement that starts at or before the offset. */
    public Optional<OutlineNode> at(int offset) {
        return nodes().filter(node -> node.span().offset() <= offset)
                .max(Comparator.comparingInt(node -> node.span().offset()));
    }

    private static OutlineNode node(String id, SourceStatement statement, Caption caption, List<OutlineNode> children) {
        return new OutlineNode(
                id,
                caption.kind(),
                caption.label(),
                caption.detail(),
                Sources.span(statement),
                focus(statement),
                List.copyOf(children));
    }

    private static Span focus(SourceStatement statement) {
        if (statement instanceof ProblemStatement problem) {
            return Sources.nameSpan(problem);
        }
        return statement instanceof Declaration declaration ? Sources.nameSpan(declaration) : Sources.span(statement);
    }

    private static Optional<Declaration> ownerOf(SourceStatement statement) {
        if (statement instanceof HeadedStatement headed) {
            return target(headed.getHead().getSymbol());
        }
        if (statement instanceof EffectStatement effect) {
            return target(effect.getAction().getSymbol());
        }
        return statement instanceof FactsStatement facts ? target(facts.getRelation()) : Optional.empty();
    }

    private static Optional<Declaration> target(Reference reference) {
        return Optional.ofNullable(reference.getTarget())
                .filter(declaration -> Place.of(reference).allows(Kind.of(declaration)));
    }
}
