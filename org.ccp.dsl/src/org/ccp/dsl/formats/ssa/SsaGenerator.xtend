package org.ccp.dsl.formats.ssa

import org.ccp.compiler.control.Cancellation
import org.ccp.compiler.model.Expression
import org.ccp.compiler.result.Compilation
import org.ccp.compiler.result.CompiledAction
import org.ccp.compiler.result.Operator
import org.ccp.compiler.result.SuccessorAxiom
import org.ccp.dsl.formats.common.ListingGenerator
import org.ccp.dsl.formats.common.PaperText
import org.eclipse.xtend2.lib.StringConcatenationClient

/** The successor state axioms of Example 2 of the paper, under the conditions that they assume. */
class SsaGenerator extends ListingGenerator {
    static val String SHORTEST_AXIOM = "  succ() <-> p\n"

    /** Every instance has an axiom for every atom that is not derived. */
    override long leastSize(Compilation compilation) {
        var long perInstance = 0
        for (Expression.Atom atom : compilation.fluentAtoms) {
            perInstance += SHORTEST_AXIOM.length + atom.toString.length
        }
        for (Expression.Atom atom : compilation.derivedAtoms) {
            perInstance -= SHORTEST_AXIOM.length + atom.toString.length
        }
        var long instances = 0
        for (CompiledAction action : compilation.actions) {
            instances += action.operators.size
        }
        return perInstance * instances
    }

    override StringConcatenationClient paragraph(CompiledAction action, Operator operator,
        extension PaperText text, Cancellation cancellation) '''
        «operator.instance.plain»:
          Preconditions:«operator.precondition.conjuncts»
          «IF operator.implicitPrecondition != Expression.TRUE»
          Implicit precondition: «operator.implicitPrecondition.plain»
          «ENDIF»
          «IF hasCosts»
          Cost: «operator.cost»
          «ENDIF»
          «FOR SuccessorAxiom axiom : action.successorAxioms(operator.instance, cancellation)»
          «IF axiom.determinate»
          «axiom.atom.succ» <-> «axiom.necessary.init»
          «ELSE»
          «axiom.atom.succ» -> «axiom.necessary.init»
          «axiom.sufficient.init» -> «axiom.atom.succ»
          «ENDIF»
          «ENDFOR»
    '''
}
