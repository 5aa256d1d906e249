package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.discover.Extraction;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.ObjectSet;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ide.edit.Formatting;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Types;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.EcoreUtil2;

/** Writes an extraction into its domain's file. It leaves the problems to the caller. */
public final class ExtractionEdits {
    private final FixContext context;
    private final RuleText text;

    /** The literal that each effect of the file comes from. Effects in statements with a comment are left out. */
    private final Map<Statement, List<Formula>> literals = new HashMap<>();

    public ExtractionEdits(Analysis domain, Cancellation cancellation) {
        context = new FixContext(domain, cancellation);
        text = new RuleText(context);
        Map<Span, List<Statement.Effect>> bySpan =
                domain.description().orElseThrow().statements(Statement.Effect.class).stream()
                        .collect(Collectors.groupingBy(Statement::span));
        for (EffectStatement source : EcoreUtil2.typeSelect(domain.model().getStatements(), EffectStatement.class)) {
            Span span = Sources.span(source);
            if (Scanner.scan(domain.sources().text(span)).stream()
                    .noneMatch(token -> token.kind().isComment())) {
                Iterator<Statement.Effect> effects = bySpan.get(span).iterator();
                Formulas.conjuncts(source.getHead())
                        .forEach(literal -> literals.computeIfAbsent(effects.next(), key -> new ArrayList<>())
                                .add(literal));
            }
        }
    }

    /** Whether the effect can be taken out of this file, and no comment would go with it. */
    public boolean canDrop(Statement effect) {
        return literals.containsKey(effect);
    }

    public boolean canDefine(String fluent) {
        return declaration(fluent).eContainer() == context.analysis().model();
    }

    public Span placeOf(Statement.Effect effect) {
        return Sources.span(literals.get(effect).get(0));
    }

    public int statementCount(Extraction extraction) {
        return extraction.definitions().size() + text.of(extraction.rules()).size();
    }

    /** The text of each new rule and definition by itself. */
    public Map<Statement, String> statements(Extraction extraction) {
        Map<Statement, String> texts = new LinkedHashMap<>();
        extraction.definitions().forEach(definition -> texts.put(definition, text.of(definition)));
        extraction.rules().forEach(rule -> texts.put(rule.rule(), text.of(rule)));
        return texts;
    }

    public List<TextEdit> of(Extraction extraction) {
        List<TextEdit> edits = new ArrayList<>();
        for (Statement.Definition definition : extraction.definitions()) {
            Declaration declaration = declaration(definition.head().symbol());
            edits.add(new TextEdit(
                    Sources.keywordSpan(declaration), context.style().keyword(Keyword.COMPLEX)));
            edits.add(context.addAfter(declaration, List.of(wrapped(text.of(definition)))));
        }
        if (!extraction.rules().isEmpty()) {
            TextEdit rules = context.addAfter(
                    text.anchor(),
                    text.of(extraction.rules()).stream().map(this::wrapped).toList());
            edits.add(new TextEdit(rules.span(), context.style().lineEnd() + rules.replacement()));
        }
        Set<Formula> gone = extraction.dropped().keySet().stream()
                .map(literals::get)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        gone.stream()
                .map(literal -> (EffectStatement) FixContext.statementOf(literal))
                .distinct()
                .forEach(effect -> {
                    List<String> kept = Formulas.conjuncts(effect.getHead()).stream()
                            .filter(literal -> !gone.contains(literal))
                            .map(Sources::text)
                            .toList();
                    edits.add(
                            kept.isEmpty()
                                    ? context.remove(effect)
                                    : FixContext.replace(
                                            effect.getHead(),
                                            String.join(context.style().and(), kept)));
                });
        return edits;
    }

    /** The file's types that list objects which several parameters of the action can take. */
    public List<TypeDeclaration> crowdedTypes(String action) {
        Types types = context.resolver().types();
        List<Set<String>> ranges = context.analysis().description().orElseThrow().action(action).parameters().stream()
                .map(parameter -> types.objects((TypeDeclaration) declaration(parameter.type())))
                .toList();
        return EcoreUtil2.typeSelect(context.analysis().model().getStatements(), TypeDeclaration.class).stream()
                .filter(type -> type.getParts().stream().anyMatch(ObjectSet.class::isInstance))
                .filter(type -> ranges.stream()
                                .filter(range -> !Collections.disjoint(range, types.objects(type)))
                                .count()
                        > 1)
                .toList();
    }

    /** Gives the type an object that the rewritten text does not have yet. */
    public TextEdit addSample(TypeDeclaration type, Analysis rewritten) {
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> type.getName() + number)
                .filter(free -> !rewritten.text().contains(free))
                .findFirst()
                .orElseThrow();
        return TypeFixes.listing(type, name);
    }

    private String wrapped(String statement) {
        return TextEdit.apply(statement, Formatting.of(statement).edits())
                .strip()
                .replace("\n", context.style().lineEnd());
    }

    private Declaration declaration(String name) {
        return context.resolver().declarations().find(name, false).orElseThrow();
    }
}
