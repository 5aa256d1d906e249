package org.ccp.benchmarks;

import java.io.StringReader;
import org.ccp.dsl.CcpStandaloneSetup;
import org.eclipse.xtext.parser.IParser;

/** The least that any Xtext program does: it starts the injector and parses one statement. */
public final class BareXtext {
    private BareXtext() {}

    public static void main(String[] arguments) {
        IParser parser =
                new CcpStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
        System.exit(parser.parse(new StringReader("Fluent(p).")).hasSyntaxErrors() ? 1 : 0);
    }
}
