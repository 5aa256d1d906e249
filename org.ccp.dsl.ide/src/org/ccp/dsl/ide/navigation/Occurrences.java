package org.ccp.dsl.ide.navigation;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Member;
import org.ccp.dsl.ccp.ObjectSet;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.scoping.Declarations;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;

/** Finds every place that names an entity, in the order of the text. Malformed statements are passed over. */
public final class Occurrences {
    private Occurrences() {}

    /** Those in the analysed file alone. */
    public static List<Span> at(Analysis analysis, int offset) {
        return Mention.at(analysis, offset)
                .map(mention -> of(analysis, mention.entity()).stream()
                        .filter(span -> !SourceMap.isIncluded(span))
                        .toList())
                .orElse(List.of());
    }

    /**
     * Those in the analysed file and in the files that it includes. An object of a replaced {@code Domain} is another
     * object than one of the same name in the replacement, unless a statement that counts names it.
     */
    public static List<Span> of(Analysis analysis, Entity entity) {
        Stream<SourceStatement> statements = (entity instanceof Entity.OfObject
                        ? analysis.files().statements()
                        : analysis.files().written())
                .stream();
        Stream<Span> spans;
        if (entity instanceof Entity.OfVariable own) {
            spans = own.variable().occurrences().stream().map(Sources::span);
        } else if (entity instanceof Entity.OfProblem) {
            spans = Stream.of(entity.origin());
        } else if (entity instanceof Entity.OfObject) {
            spans = statements.flatMap(statement -> ofObject(entity.name(), statement, analysis.resolver()));
        } else {
            spans = statements.flatMap(statement ->
                    ofDeclaration(((Entity.OfDeclaration) entity).declaration(), statement, analysis.resolver()));
        }
        return spans.sorted(Comparator.comparingInt(Span::offset)).toList();
    }

    /** The members and ranges in a statement that list the object. */
    public static Stream<Member> listings(String object, SourceStatement statement) {
        if (!(statement instanceof TypeDeclaration type)) {
            return Stream.empty();
        }
        return type.getParts().stream()
                .flatMap(part -> part instanceof ObjectSet set ? set.getMembers().stream() : Stream.<Member>empty())
                .filter(member -> lists(member, object));
    }

    private static boolean lists(Member member, String object) {
        if (member.getLast() == null) {
            return member.getName().equals(object);
        }
        if (!Names.isNumber(object)) {
            return false;
        }
        BigInteger number = new BigInteger(object);
        return number.toString().equals(object)
                && new BigInteger(member.getName()).compareTo(number) <= 0
                && new BigInteger(member.getLast()).compareTo(number) >= 0;
    }

    private static Stream<Span> ofObject(String name, SourceStatement statement, Resolver resolver) {
        Stream<Argument> uses = resolver.scope(statement).meanings().entrySet().stream()
                .filter(use -> use.getValue() instanceof Meaning.Listed)
                .map(Map.Entry::getKey)
                .filter(argument -> argument.getName().equals(name));
        return Stream.<EObject>concat(listings(name, statement), uses).map(Sources::span);
    }

    private static Stream<Span> ofDeclaration(Declaration wanted, SourceStatement statement, Resolver resolver) {
        Predicate<Declaration> isWanted =
                other -> other.getName().equals(wanted.getName()) && Declarations.shareNameSpace(other, wanted);
        Stream<Span> uses = resolver.scope(statement).references().stream()
                .filter(use -> use.getTarget() != null && isWanted.test(use.getTarget()))
                .map(Sources::span);
        return statement instanceof Declaration declaration && isWanted.test(declaration)
                ? Stream.concat(Stream.of(Sources.nameSpan(declaration)), uses)
                : uses;
    }
}
