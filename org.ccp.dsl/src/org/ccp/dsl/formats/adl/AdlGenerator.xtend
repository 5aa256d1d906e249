package org.ccp.dsl.formats.adl

import java.io.IOException
import java.util.List
import org.ccp.compiler.control.Cancellation
import org.ccp.compiler.model.Expression
import org.ccp.compiler.model.ExpressionPrinter
import org.ccp.compiler.model.Notation
import org.ccp.compiler.result.Compilation
import org.ccp.compiler.result.CompiledAction
import org.ccp.compiler.result.Generalization
import org.ccp.compiler.result.Generalization.LiftedEffect
import org.ccp.compiler.result.Generalization.LiftedOperator
import org.ccp.compiler.result.Generalization.NoOperator
import org.ccp.compiler.result.Operator
import org.ccp.dsl.analysis.Analysis
import org.ccp.dsl.formats.common.EvidenceText
import org.ccp.dsl.formats.common.GeneralOperators
import org.ccp.dsl.formats.common.Generator
import org.ccp.dsl.formats.common.GeneratorRequest
import org.ccp.dsl.formats.common.PaperText
import org.ccp.dsl.formats.common.TemplateText
import org.ccp.dsl.formats.strips.StripsGenerator
import org.eclipse.xtend2.lib.StringConcatenationClient

/** One operator with parameters for each action, like the ADL descriptions in section 5 of the paper. */
class AdlGenerator implements Generator {
    static val ExpressionPrinter PRINTER = new ExpressionPrinter(Notation.PAPER)

    override void write(Analysis analysis, GeneratorRequest request, Appendable out, Cancellation cancellation)
        throws IOException {
        if (analysis.compilation.empty) {
            return
        }
        val Compilation compilation = analysis.compilation.orElseThrow
        val PaperText text = new PaperText(analysis.description.orElseThrow)
        val List<CompiledAction> selected = compilation.actions.filter[CompiledAction action |
            request.selection.concerns(action.symbol)].toList
        val List<Generalization> results = GeneralOperators.of(selected, analysis, request, cancellation)
        out.append(EvidenceText.domainClass(compilation.generalizer.domainClass, analysis).join("\n")).append("\n")
        if (!text.derivedFluents.empty) {
            out.append("\n").append(text.derivedFluents)
        }
        for (Generalization found : results) {
            if (found instanceof NoOperator) {
                val CompiledAction action = compilation.action(found.action.name).orElseThrow
                out.paragraph(apology(found, analysis))
                for (Operator operator : request.selection.operators(action)) {
                    cancellation.check
                    out.paragraph(new StripsGenerator().paragraph(action, operator, text, cancellation))
                }
            } else {
                out.paragraph(lifted(found as LiftedOperator, analysis, text))
            }
        }
    }

    def private static void paragraph(Appendable out, StringConcatenationClient content) throws IOException {
        out.append("\n").append(TemplateText.of(content))
    }

    def private static StringConcatenationClient apology(NoOperator none, Analysis analysis) '''
        «none.action.pattern» has no general operator: «EvidenceText.reason(none, analysis)»
        Its instances follow.
    '''

    def private static StringConcatenationClient lifted(LiftedOperator operator, Analysis analysis,
        extension PaperText text) '''
        «operator.head.plain»:
          «IF !operator.parameters.empty»
          Parameters:«AdlText.parameters(operator).listed»
          «ENDIF»
          Preconditions:«AdlText.preconditions(operator).listed»
          «IF operator.implicitPrecondition != Expression.TRUE»
          Implicit precondition: «operator.implicitPrecondition.plain»
          «ENDIF»
          «IF hasCosts»
          Cost: «operator.cost»
          «ENDIF»
          Add list:
            «FOR LiftedEffect effect : AdlText.effects(operator, true)»
            «AdlText.effect(effect, PRINTER)»
            «ENDFOR»
          Delete list:
            «FOR LiftedEffect effect : AdlText.effects(operator, false)»
            «AdlText.effect(effect, PRINTER)»
            «ENDFOR»
          Evidence: «EvidenceText.label(operator.evidence, analysis)»
    '''
}
