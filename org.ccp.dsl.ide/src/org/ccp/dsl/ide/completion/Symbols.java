package org.ccp.dsl.ide.completion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.HeadedStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ide.hover.Hovers;
import org.ccp.dsl.ide.navigation.Entity;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Slot;

/** Proposes declared names, each with the arguments that its place calls for. */
final class Symbols {
    private final Analysis analysis;
    private final Terms terms;
    private final Hovers hovers;

    Symbols(Analysis analysis, Terms terms) {
        this.analysis = analysis;
        this.terms = terms;
        hovers = new Hovers(analysis);
    }

    Stream<Proposal> in(Slot slot) {
        Stream<Declaration> allowed = slot.kinds().stream()
                .flatMap(kind -> analysis.resolver().declarations().all().stream()
                        .filter(declaration -> Kind.of(declaration) == kind));
        if (slot.bindsParameters()) {
            return lackingFirst(
                    allowed,
                    Arrays.stream(Keyword.values())
                            .filter(keyword -> keyword.has(slot))
                            .findFirst()
                            .orElseThrow());
        }
        Set<Declaration> settled =
                slot == Slot.INITIAL ? analysis.resolver().fixedRelations().keySet() : Set.of();
        return allowed.filter(declaration -> !settled.contains(declaration))
                .map(declaration -> proposal(
                        declaration,
                        snippet(declaration, slot),
                        Kind.of(declaration).noun()));
    }

    private Stream<Proposal> lackingFirst(Stream<Declaration> heads, Keyword keyword) {
        String lack = "has no " + keyword.word() + " yet";
        Set<Declaration> done = new HashSet<>();
        for (HeadedStatement statement : analysis.files().statements(HeadedStatement.class)) {
            if (Keyword.of(statement).orElseThrow() == keyword) {
                done.add(statement.getHead().getSymbol().getTarget());
            }
        }
        // A static relation needs no definition.
        analysis.resolver().declarations().all().stream()
                .filter(declaration -> Kind.of(declaration) == Kind.STATIC)
                .forEach(done::add);
        return heads.sorted(Comparator.comparing(done::contains))
                .map(head -> proposal(
                        head,
                        Snippet.of(
                                Snippet.atom(head.getName(), parameters(head)).text()),
                        done.contains(head) ? Kind.of(head).noun() : lack));
    }

    private Snippet snippet(Declaration declaration, Slot slot) {
        String name = declaration.getName();
        if (slot == Slot.UNION || slot == Slot.RELATION) {
            return Snippet.of(name);
        }
        if (slot == Slot.FACTS && Kind.of(declaration) == Kind.QUANTITY) {
            return Snippet.valued(name, terms.arguments((SymbolDeclaration) declaration));
        }
        if (declaration instanceof SymbolDeclaration symbol) {
            return Snippet.atom(name, slot == Slot.ACTION ? parameters(symbol) : terms.arguments(symbol));
        }
        List<String> tested = slot == Slot.SIGNATURE ? terms.untyped() : terms.fitting(terms.type(name));
        return Snippet.atom(name, List.of(tested.isEmpty() ? terms.fresh("x", List.of()) : tested.get(0)));
    }

    private static List<String> parameters(Declaration declaration) {
        return StatementScope.parameters(declaration).stream()
                .map(Argument::getName)
                .toList();
    }

    private Proposal proposal(Declaration declaration, Snippet snippet, String detail) {
        Proposal.Sort sort =
                switch (Kind.of(declaration)) {
                    case TYPE -> Proposal.Sort.TYPE;
                    case PRIMITIVE -> Proposal.Sort.PRIMITIVE;
                    case COMPLEX -> Proposal.Sort.COMPLEX;
                    case STATIC, QUANTITY -> Proposal.Sort.STATIC;
                    case ACTION -> Proposal.Sort.ACTION;
                };
        String name = declaration.getName();
        String label = declaration instanceof SymbolDeclaration symbol ? hovers.signature(symbol) : name;
        return new Proposal(sort, name, label, detail, snippet, Optional.of(new Entity.OfDeclaration(declaration)));
    }
}
