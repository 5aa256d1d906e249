package org.ccp.dsl.formats.pddl

import java.io.IOException
import java.util.List
import java.util.Map
import org.ccp.compiler.control.Cancellation
import org.ccp.compiler.model.Expressions
import org.ccp.compiler.model.Symbol
import org.ccp.dsl.analysis.Analysis
import org.ccp.dsl.formats.common.Generator
import org.ccp.dsl.formats.common.GeneratorRequest
import org.ccp.dsl.formats.common.TemplateText
import org.eclipse.xtend2.lib.StringConcatenationClient

/**
 * Writes a PDDL domain and its problems. Nothing is written for a description with errors, since a partial domain
 * could be mistaken for the whole.
 */
class PddlGenerator implements Generator {
    override void write(Analysis analysis, GeneratorRequest request, Appendable out,
        Cancellation cancellation) throws IOException {
        if (analysis.hasDomainErrors || analysis.compilation.empty) {
            return
        }
        writeDomain(new PddlDomain(analysis, request, cancellation), out)
    }

    def static void writeDomain(PddlDomain domain, Appendable out) throws IOException {
        val PddlText text = new PddlText(domain.names, domain.types)
        out.append(TemplateText.of(opening(domain, text)))
        for (PddlAction definition : domain.derived) {
            val String head = text.predicate(definition.source.symbol, definition.parameters)
            out.append("\n  (:derived " + head + "\n    " + text.formula(definition.precondition) + ")\n")
        }
        for (PddlDomain.NamedAction entry : domain.entries) {
            out.append("\n").append(TemplateText.of(action(entry, text)))
        }
        out.append(")\n")
        for (String line : domain.footer) {
            out.append(PddlText.comment(line)).append("\n")
        }
    }

    def static void writeProblem(PddlProblem problem, PddlDomain domain, Appendable out) throws IOException {
        val PddlText text = new PddlText(domain.names, domain.types)
        val String goal = Expressions.conjuncts(problem.goal).map[text.formula(it)].conjunction
        val List<String> values = problem.values.entrySet.map[text.value(key, value)].toList
        if (domain.declarations.hasCosts) {
            values.add("(= (" + PddlNames.TOTAL_COST + ") 0)")
        }
        out.append(TemplateText.of('''
            ; Written by CCP. The domain lists any renamings.
            (define (problem «problem.name»)
              (:domain «domain.name»)
              «IF !problem.requirements.empty»
              (:requirements «problem.requirements.join(" ")»)
              «ENDIF»
              «IF !problem.objects.empty»
              (:objects
                «FOR String object : problem.objects SEPARATOR "\n"»«text.typed(domain.names.object(object),
                    domain.types.typeOf(object))»«ENDFOR»)
              «ENDIF»
              (:init«(problem.init.map[text.formula(it)] + values).map["\n  " + it].join»)
              «IF domain.declarations.hasCosts»
              (:goal «goal»)
              (:metric minimize («PddlNames.TOTAL_COST»)))
              «ELSE»
              (:goal «goal»))
              «ENDIF»
        '''))
    }

    def private static StringConcatenationClient opening(PddlDomain domain, PddlText text) {
        val PddlTypes types = domain.types
        val List<String> constants = domain.declarations.constants
        val Map<String, List<Symbol.Parameter>> predicates = domain.declarations.predicates
        return '''
            «FOR String line : domain.header»
            «PddlText.comment(line)»
            «ENDFOR»
            (define (domain «domain.name»)
              «FOR String line : domain.notesForProblems»
              «PddlText.comment(line)»
              «ENDFOR»
              (:requirements «domain.declarations.requirements.join(" ")»)
              «IF !types.declared.empty»
              (:types
                «FOR String type : types.declared SEPARATOR "\n"»«text.typed(domain.names.type(type),
                    types.parent(type))»«ENDFOR»)
              «ENDIF»
              «IF !constants.empty»
              (:constants
                «FOR String object : constants SEPARATOR "\n"»«text.typed(domain.names.object(object),
                    types.typeOf(object))»«ENDFOR»)
              «ENDIF»
              «IF !predicates.empty || !types.predicates.empty»
              (:predicates
                «(types.predicates.map[String type | text.typePredicate(type)] +
                    predicates.keySet.map[String name | text.predicate(name, predicates.get(name))]).join("\n")»)
              «ENDIF»
              «IF domain.declarations.hasCosts»
              (:functions
                «FOR Map.Entry<String, List<Symbol.Parameter>> function : domain.declarations.functions.entrySet»
                «text.predicate(function.key, function.value)» - number
                «ENDFOR»
                («PddlNames.TOTAL_COST») - number)
              «ENDIF»
        '''
    }

    def private static StringConcatenationClient action(PddlDomain.NamedAction entry, PddlText text) '''
        «IF entry.remark.present»
        «"  "»«PddlText.comment(entry.remark.get)»
        «ENDIF»
        «"  "»(:action «entry.name»
            :parameters («text.variables(entry.action.parameters)»)
            :precondition «Expressions.conjuncts(entry.action.precondition).map[text.formula(it)].conjunction»
            :effect «(text.effects(entry.action) + entry.cost.stream.map[text.increase(it)].toList).toList.conjunction»)
    '''

    /** On one line if that is short, and otherwise with a line for each conjunct. */
    def private static String conjunction(List<String> conjuncts) {
        val String line = conjuncts.map[" " + it].join
        return "(and" + (if (line.length <= 80) line else conjuncts.map["\n  " + it].join) + ")"
    }
}
