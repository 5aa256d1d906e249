package org.ccp.dsl.narration;

import static org.assertj.core.api.Assertions.assertThat;

import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.graph.DotGenerator;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.api.Test;

class NarratorTest {
    @Test
    void everyEffectOfARandomDomainIsToldWithItsStatements() {
        RandomDomain.forEach(
                240,
                seed -> seed % 2 == 0 ? RandomDomain.small(seed / 2) : RandomExtendedDomain.text(seed),
                (text, description) -> {
                    var analysis = Domains.analyze(text);
                    var compilation = analysis.compilation().orElseThrow();
                    var narrator = new Narrator(compilation);
                    compilation.actions().stream()
                            .flatMap(action -> action.operators().stream().limit(2))
                            .flatMap(operator -> narrator.effects(operator, Cancellation.NEVER))
                            .filter(narration -> !narration.summary().endsWith("changes nothing"))
                            .forEach(narration -> assertThat(narration.passages())
                                    .as(narration.summary())
                                    .flatExtracting(Narration.Passage::lines)
                                    .anyMatch(line -> line.source().isPresent()));
                    assertThat(DotGenerator.draw(analysis, Cancellation.NEVER).contains("penwidth=3.5"))
                            .as("a cycle is marked exactly if an effect is indeterminate")
                            .isEqualTo(analysis.diagnostics().stream()
                                    .anyMatch(found -> found.code().id().equals("indeterminate-effect")));
                });
    }
}
