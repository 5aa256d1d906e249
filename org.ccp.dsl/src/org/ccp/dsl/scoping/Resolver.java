package org.ccp.dsl.scoping;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.DefinedStatement;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.Member;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.Quantifier;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.scoping.Meaning.Binding;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Place;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Says what each name in a linked model means, whatever mistakes the model has. Immutable. */
public final class Resolver {
    private final Declarations declarations;
    private final MalformedStatements malformed;
    private final FileSet files;
    private final Types types;
    private final Map<SymbolDeclaration, WrittenSignature> signatures = new HashMap<>();

    private final Map<Declaration, Reference> fixedRelations = new HashMap<>();

    private Resolver(Model model) {
        declarations = Declarations.of(model);
        files = FileSet.of(model);
        malformed = new MalformedStatements(files);
        types = files.analysed().types();
        for (SourceStatement statement : files.statements()) {
            if (statement instanceof SymbolDeclaration symbol) {
                signatures.put(symbol, new WrittenSignature(symbol));
            } else if (statement instanceof FactsStatement facts) {
                fix(facts.getRelation());
            } else if (statement instanceof DefinedStatement definition) {
                fix(definition.getHead().getSymbol());
            }
        }
    }

    private void fix(Reference head) {
        target(head)
                .filter(relation -> Kind.of(relation) == Kind.STATIC)
                .ifPresent(relation -> fixedRelations.putIfAbsent(relation, head));
    }

    /** The resolver of the model that holds the node. */
    public static Resolver of(EObject node) {
        return Attachment.of(node, Resolver.class, Resolver::new);
    }

    public Declarations declarations() {
        return declarations;
    }

    public MalformedStatements malformed() {
        return malformed;
    }

    /** The static relations that have {@code Facts} or a definition, each with its name in that statement. */
    public Map<Declaration, Reference> fixedRelations() {
        return Collections.unmodifiableMap(fixedRelations);
    }

    public Types types() {
        return types;
    }

    public FileSet files() {
        return files;
    }

    /** The first listing of the object, if the name is an object in the file of the node. */
    public Optional<Member> listingAt(EObject node, String name) {
        return files.viewAt(node).types().listing(name);
    }

    public WrittenSignature signature(SymbolDeclaration symbol) {
        return signatures.get(symbol);
    }

    /** The scope of the statement that is, or holds, the node. */
    public StatementScope scope(EObject node) {
        return files.viewAt(node).scope(EcoreUtil2.getContainerOfType(node, SourceStatement.class));
    }

    public Meaning meaning(WrittenTerm term) {
        return term instanceof Argument argument
                ? scope(argument).meanings().get(argument)
                : new Meaning.ComputedValue();
    }

    /**
     * Whether the list of objects is complete. It may not be if a malformed statement could list more, or if the types
     * exceed a limit.
     */
    public boolean knowsAllObjects() {
        return !malformed.hideObjects() && !types.isPastLimit();
    }

    /** The target of a reference; empty if the name is declared never or twice. */
    public Optional<Declaration> target(Reference reference) {
        return Optional.ofNullable(reference.getTarget()).filter(found -> !declarations.isRepeated(found));
    }

    /** The symbol of an atom, if it may stand there and has the right number of arguments. */
    public Optional<SymbolDeclaration> symbol(Application atom) {
        return target(atom.getSymbol()).orElse(null) instanceof SymbolDeclaration symbol
                        && symbol.getParameters().size() == atom.getArguments().size()
                        && Place.of(atom.getSymbol()).allows(Kind.of(symbol))
                ? Optional.of(symbol)
                : Optional.empty();
    }

    /**
     * The type that is expected where an argument stands, in a declaration, an atom or a quantifier. It is empty for
     * the argument of a type test, which may be any object.
     */
    public Optional<TypeDeclaration> positionType(WrittenTerm argument) {
        if (argument.eContainer() instanceof SymbolDeclaration symbol) {
            return signature(symbol).type(symbol.getParameters().indexOf(argument));
        }
        if (argument.eContainer() instanceof Application atom) {
            return symbol(atom).flatMap(symbol -> signature(symbol)
                    .type(atom.getArguments().indexOf(argument)));
        }
        return argument.eContainer() instanceof Quantifier quantifier
                        && quantifier.getType().getTarget() instanceof TypeDeclaration type
                ? Optional.of(type)
                : Optional.empty();
    }

    /**
     * The types that all values of a variable belong to. A bound variable has the type that it is bound with. A free
     * variable has the types of all positions that it stands in, and if there are none it ranges over all objects.
     */
    public List<TypeDeclaration> typesOf(VariableMeaning variable) {
        List<Argument> positions =
                variable.binding() == Binding.FREE ? variable.occurrences() : List.of(variable.first());
        Set<TypeDeclaration> found = new LinkedHashSet<>();
        for (Argument position : positions) {
            positionType(position).ifPresent(found::add);
        }
        return List.copyOf(found);
    }

    /** The objects that a variable ranges over. */
    public Set<String> valuesOf(VariableMeaning variable) {
        List<TypeDeclaration> own = typesOf(variable);
        if (own.isEmpty() && variable.occurrences().stream().anyMatch(Formulas::isNumeric)) {
            return types.allObjects().stream()
                    .filter(Names::isNumeral)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }
        if (own.size() < 2) {
            return own.isEmpty() ? types.allObjects() : types.objects(own.get(0));
        }
        Set<String> values = new LinkedHashSet<>(types.objects(own.get(0)));
        own.forEach(type -> values.retainAll(types.objects(type)));
        return values;
    }
}
