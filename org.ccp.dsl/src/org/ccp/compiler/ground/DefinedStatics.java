package org.ccp.compiler.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Signature;

/** Works out the facts of the static relations that have a definition. */
public final class DefinedStatics {
    private final Vocabulary vocabulary;
    private final Cancellation cancellation;

    private DefinedStatics(Vocabulary vocabulary, Cancellation cancellation) {
        this.vocabulary = vocabulary;
        this.cancellation = cancellation;
    }

    /** The description with the facts that follow in place of each such definition. They keep its span. */
    public static Description asFacts(Description description, Set<Shortcut> shortcuts, Cancellation cancellation) {
        Map<String, List<Atom>> facts = new HashMap<>();
        for (Statement.Definition definition : description.statements(Statement.Definition.class)) {
            if (!description.symbol(definition.head().symbol()).isFluent()) {
                facts.put(definition.head().symbol(), List.of());
            }
        }
        if (facts.isEmpty()) {
            return description;
        }
        DefinedStatics statics = new DefinedStatics(Vocabulary.of(with(facts, description), shortcuts), cancellation);
        for (DefinitionOrder.DefinitionGroup group : new DefinitionOrder(description).groups()) {
            if (facts.containsKey(group.members().get(0).head().symbol())) {
                statics.solve(group, facts);
            }
        }
        return with(facts, description);
    }

    private static Description with(Map<String, List<Atom>> facts, Description description) {
        List<Statement> statements = new ArrayList<>(description.statements());
        statements.replaceAll(statement -> statement instanceof Statement.Definition definition
                        && facts.containsKey(definition.head().symbol())
                ? new Statement.Facts(
                        definition.head().symbol(), facts.get(definition.head().symbol()), definition.span())
                : statement);
        return new Description(description.types(), description.symbols(), statements);
    }

    private void solve(DefinitionOrder.DefinitionGroup group, Map<String, List<Atom>> facts) {
        boolean grew;
        do {
            grew = false;
            for (Statement.Definition definition : group.members()) {
                String symbol = definition.head().symbol();
                List<Atom> atoms = LimitException.locate(definition.span(), () -> trueAtoms(definition));
                grew |= atoms.size() > facts.put(symbol, atoms).size();
                vocabulary.facts().fix(symbol, atoms, vocabulary.universe());
            }
        } while (grew && group.recursive());
    }

    /** The atoms whose bodies hold, given the facts so far. */
    private List<Atom> trueAtoms(Statement.Definition definition) {
        TemplateBuilder builder = new TemplateBuilder(vocabulary, definition);
        Template body = builder.template(definition.body());
        Grounding grounding = builder.start(new Target(new Circuit(), atom -> Circuit.FALSE, cancellation));
        List<Atom> atoms = new ArrayList<>();
        collect(0, vocabulary.universe().signature(definition.head().symbol()), body, grounding, atoms);
        return atoms;
    }

    private void collect(int slot, Signature signature, Template body, Grounding grounding, List<Atom> atoms) {
        if (slot == signature.arity()) {
            int[] arguments = Arrays.copyOf(grounding.objectInSlot, slot);
            if (signature.keepsInequalities(arguments) && body.ground(grounding) == Circuit.TRUE) {
                atoms.add(vocabulary.universe().atom(signature.symbol().name(), arguments));
                Limit.ATOMS.check(atoms.size(), signature.symbol().span());
            }
            return;
        }
        ObjectNumbers objects = grounding.narrow(signature.position(slot), slot, body);
        for (int index = 0; index < objects.size(); index++) {
            grounding.bind(slot, objects.get(index));
            collect(slot + 1, signature, body, grounding, atoms);
        }
        grounding.objectInSlot[slot] = Grounding.UNBOUND;
    }
}
