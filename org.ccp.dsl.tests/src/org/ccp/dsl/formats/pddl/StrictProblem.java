package org.ccp.dsl.formats.pddl;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads a PDDL problem as strictly as {@link StrictDomain} reads its domain. */
final class StrictProblem {
    final String name;
    final Set<String> requirements = new TreeSet<>();
    final Set<List<String>> init = new HashSet<>();
    final PddlForm goal;
    final Interpreter interpreter;

    StrictProblem(String domainText, String text) {
        StrictDomain domain = new StrictDomain(domainText);
        PddlForm file = PddlForm.read(text);
        PddlForm.require(file.head().equals("define") && file.at(1).head().equals("problem"), "no problem");
        name = StrictDomain.legal(file.at(1).withOperands(1).at(1).word());
        Map<String, PddlForm> sections = new LinkedHashMap<>();
        StringBuilder order = new StringBuilder();
        for (PddlForm section : file.items().subList(2, file.items().size())) {
            sections.put(section.head(), section);
            order.append(section.head());
            PddlForm.require(section.head().equals(":init") || !section.rest().isEmpty(), "empty " + section.head());
        }
        PddlForm.require(
                order.toString()
                        .matches(":domain(:requirements)?(:objects)?:init:goal"
                                + (domain.functions.isEmpty() ? "" : ":metric")),
                "sections " + order);
        PddlForm.require(!domain.functions.containsKey(name), "the problem is named like a function");
        if (sections.containsKey(":metric")) {
            PddlForm.require(
                    sections.get(":metric").toString().equals("(:metric minimize (total-cost))"), "another metric");
        }
        PddlForm.require(sections.get(":domain").withOperands(1).at(1).word().equals(domain.name), "another domain");
        if (sections.containsKey(":requirements")) {
            sections.get(":requirements").rest().forEach(flag -> requirements.add(flag.word()));
        }
        if (sections.containsKey(":objects")) {
            domain.typed(sections.get(":objects").rest())
                    .forEach((object, type) -> domain.constants.put(domain.declareObject(object), type));
        }
        for (PddlForm atom : sections.get(":init").rest()) {
            if (atom.head().equals("=")) {
                atom.withOperands(2).rest().forEach(side -> domain.amount(side, Map.of()));
                List<String> function =
                        atom.at(1).items().stream().map(PddlForm::word).toList();
                PddlForm.require(Interpreter.valueOf(function, init).isEmpty(), "repeated " + atom);
                init.add(Interpreter.assignment(
                        function, Long.parseLong(atom.at(2).word())));
                continue;
            }
            PddlForm.require(domain.predicates.containsKey(atom.head()), "no atom: " + atom);
            domain.admit(atom);
            PddlForm.require(init.add(atom.items().stream().map(PddlForm::word).toList()), "repeated " + atom);
        }
        goal = sections.get(":goal").withOperands(1).at(1);
        Set<String> needed = domain.admit(goal);
        PddlForm.require(requirements.equals(needed), "declares " + requirements + " but needs " + needed);
        interpreter = new Interpreter(domain, domain.constants);
    }

    boolean isGoal(Set<List<String>> state) {
        return interpreter.holds(goal, Map.of(), state);
    }
}
