package org.ccp.dsl.graph

import org.ccp.compiler.control.Cancellation
import org.ccp.compiler.model.Symbol
import org.ccp.dsl.analysis.Analysis
import org.ccp.dsl.graph.CausalGraph.Cycle
import org.ccp.dsl.graph.CausalGraph.Edge
import org.ccp.dsl.graph.CausalGraph.EdgeKind

/** The causal graph in Graphviz's DOT. A user's name is always inside quotes, where it cannot be a keyword. */
class DotGenerator {
    static val String PLAIN_COLOUR = "#444444"
    static val String CYCLE_COLOUR = "#1f6fc5"
    static val String OPEN_COLOUR = "#d1242f"

    private new() {
    }

    /** Draws an analysis that has a compilation. May run the solver. */
    def static String draw(Analysis analysis, Cancellation cancellation) {
        val CausalGraph graph = CausalGraph.of(analysis, cancellation)
        return document(graph).toString.replace(System.lineSeparator, "\n")
    }

    def private static CharSequence document(CausalGraph graph) '''
        digraph causes {
          graph [rankdir=LR, fontname="Helvetica", fontsize=10, labelloc=b, label=<
            «legend»
          >];
          node [fontname="Helvetica", fontsize=12, style=filled, color="«PLAIN_COLOUR»"];
          edge [fontname="Helvetica", fontsize=12];
          «FOR Symbol symbol : graph.symbols»
          «val String node = graph.node(symbol.name, symbol.action)»
          «node.quoted» [label=«symbol.pattern.toString.quoted», «symbol.kind.shape»];
          «ENDFOR»
          «FOR Edge edge : graph.edges»
          «val String from = graph.node(edge.from, edge.kind == EdgeKind.EFFECT)»
          «from.quoted» -> «edge.to.quoted» [«edge.sign», style=«edge.kind.stroke», «graph.cycle(edge).pen»];
          «ENDFOR»
        }
    '''

    def private static CharSequence legend() '''
        <table border="1" color="#bbbbbb" cellborder="0" cellspacing="3">
          «legendRow("Nodes", "box: action; ellipse: fluent; double ellipse: defined fluent; hexagon: static relation")»
          «legendRow("Lines", "solid: effect or rule; dashed: definition; dotted: condition of an effect")»
          «legendRow("Signs",
              "+ and an arrow: makes true; &minus; and a bar: makes false; ring at the start: by being false")»
          «legendRow("Cycles", coloured(CYCLE_COLOUR, "blue: on a cycle") + "; "
              + coloured(OPEN_COLOUR, "<b>thick red: on a cycle that leaves an effect undetermined</b>"))»
        </table>
    '''

    def private static String legendRow(String heading, String text)
        '''<tr><td align="left"><b>«heading»</b></td><td align="left">«text»</td></tr>'''

    def private static String coloured(String colour, String text) '''<font color="«colour»">«text»</font>'''

    def private static String shape(Symbol.Category kind) {
        return switch kind {
            case ACTION: 'shape=box, fillcolor="#fdf0c8"'
            case PRIMITIVE: 'shape=ellipse, fillcolor="#e3f1e0"'
            case COMPLEX: 'shape=ellipse, peripheries=2, fillcolor="#ece4f7"'
            case STATIC, case QUANTITY: 'shape=hexagon, fillcolor="#eeeeee"'
        }
    }

    def private static String sign(Edge edge) {
        val String head = if (edge.result) 'label="+"' else 'label="&minus;", arrowhead=tee'
        return if (edge.premise) head else head + ", dir=both, arrowtail=odot"
    }

    def private static String stroke(EdgeKind kind) {
        return switch kind {
            case EFFECT,
            case RULE: "solid"
            case CONDITION: "dotted"
            case DEFINITION: "dashed"
        }
    }

    def private static String pen(Cycle cycle) {
        return switch cycle {
            case NONE: pen(PLAIN_COLOUR, "1")
            case PLAIN: pen(CYCLE_COLOUR, "1.6")
            case INDETERMINATE: pen(OPEN_COLOUR, "3.5")
        }
    }

    def private static String pen(String colour, String width)
        '''color="«colour»", fontcolor="«colour»", penwidth=«width»'''

    def private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'
    }
}
