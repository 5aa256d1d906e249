package org.ccp.compiler.ground;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.objects.Signature;

/** A condition on the arguments of an action that no state has a say in, such as {@code x != y & road(x, y)}. */
@FunctionalInterface
interface ArgumentTest {
    boolean passes(int[] arguments);

    /**
     * The test that a template comes to, if the action's arguments are in its first slots. Empty unless the template
     * joins only facts, equalities and type tests.
     */
    static Optional<ArgumentTest> of(Template template) {
        if (template instanceof Template.Fixed fact) {
            return Optional.of(arguments ->
                    fact.relation().holds(Signature.valuesOf(fact.operands(), arguments)) == fact.positive());
        }
        if (template instanceof Template.Equality equality) {
            int left = equality.operands()[0];
            int right = equality.operands()[1];
            return Optional.of(arguments ->
                    Signature.valueOf(left, arguments) == Signature.valueOf(right, arguments) == equality.positive());
        }
        if (template instanceof Template.Membership test) {
            return Optional.of(arguments ->
                    test.type().contains(Signature.valueOf(test.operands()[0], arguments)) == test.positive());
        }
        if (template instanceof Template.JunctionTemplate junction) {
            List<ArgumentTest> parts =
                    junction.parts().stream().flatMap(part -> of(part).stream()).toList();
            return parts.size() < junction.parts().size()
                    ? Optional.empty()
                    : Optional.of(joined(junction.conjunction(), parts.toArray(ArgumentTest[]::new)));
        }
        return Optional.empty();
    }

    private static ArgumentTest joined(boolean conjunction, ArgumentTest[] parts) {
        return arguments -> {
            for (ArgumentTest part : parts) {
                if (part.passes(arguments) != conjunction) {
                    return !conjunction;
                }
            }
            return conjunction;
        };
    }
}
