package org.ccp.dsl.formats.strips

import org.ccp.compiler.control.Cancellation
import org.ccp.compiler.model.Expression
import org.ccp.compiler.result.CompiledAction
import org.ccp.compiler.result.Operator
import org.ccp.dsl.formats.common.ListingGenerator
import org.ccp.dsl.formats.common.PaperText
import org.eclipse.xtend2.lib.StringConcatenationClient

/** The STRIPS-like descriptions of section 5 of the paper. */
class StripsGenerator extends ListingGenerator {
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
          Add list:«operator.add.listed»
          Delete list:«operator.delete.listed»
          Conditional effects:
            «FOR Operator.ConditionalEffect effect : operator.conditional»
            «effect.atom.succ» <-> «effect.successor.init»
            «ENDFOR»
          Indeterminate effects:
            «FOR Operator.IndeterminateEffect effect : operator.indeterminate»
            «effect.atom.succ» -> «effect.necessary.init»
            «effect.sufficient.init» -> «effect.atom.succ»
            «ENDFOR»
    '''
}
