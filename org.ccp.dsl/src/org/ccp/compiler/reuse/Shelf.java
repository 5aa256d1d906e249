package org.ccp.compiler.reuse;

import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Span;

/**
 * What is known about one action: at most one answer of each kind. Compilations with the same dependencies share the answers,
 * which therefore have only the stand-ins for places.
 */
record Shelf(Map<Class<?>, KeptAnswer> answers, Extract theory, Extract own) {
    /** @param question what the value depends on besides the statements */
    record KeptAnswer(Object question, Object value) {}

    Optional<Object> find(Class<?> kind, Object question) {
        return Optional.ofNullable(answers.get(kind))
                .filter(answer -> answer.question().equals(question))
                .map(KeptAnswer::value);
    }

    void keep(Class<?> kind, Object question, Object value) {
        answers.put(kind, new KeptAnswer(question, value));
    }

    Relocation toStandIns() {
        return new Relocation(
                place -> own.standIn(place).or(() -> theory.standIn(place)).orElse(Span.NONE));
    }

    Relocation toPlaces() {
        return new Relocation(
                standIn -> own.place(standIn).or(() -> theory.place(standIn)).orElse(Span.NONE));
    }
}
