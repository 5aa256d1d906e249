package org.ccp.dsl.importing;

import java.util.List;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Symbol;

/** One {@code :derived} rule, with {@code .ccp} names. */
record DerivedRule(
        Sexp place, String predicate, List<Symbol.Parameter> variables, Expression body, List<String> remarks) {}
