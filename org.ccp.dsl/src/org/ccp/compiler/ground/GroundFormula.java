package org.ccp.compiler.ground;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.objects.ObjectNumbers;

/** Grounds a formula that is no part of the description. */
public final class GroundFormula {
    private GroundFormula() {}

    /** The circuit literal for the formula, with objects put for its free variables. An illegal atom is false. */
    public static int of(Expression formula, Map<String, Integer> binding, Vocabulary vocabulary, Target target) {
        Map<String, ObjectNumbers> ranges = new LinkedHashMap<>();
        binding.forEach((variable, object) -> ranges.put(variable, ObjectNumbers.of(object)));
        TemplateBuilder builder = new TemplateBuilder(vocabulary, new Statement.Axiom(formula, Span.NONE), ranges);
        Template template = builder.template(formula);
        Grounding grounding = builder.start(target);
        for (int slot = 0; slot < ranges.size(); slot++) {
            grounding.bind(slot, builder.range(slot).get(0));
        }
        return template.ground(grounding);
    }
}
