package org.ccp.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.ccp.dsl.CcpRuntimeModule;
import org.ccp.dsl.CcpStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/**
 * Starts the language together with its editor services.
 */
public class CcpIdeSetup extends CcpStandaloneSetup {

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new CcpRuntimeModule(), new CcpIdeModule()));
    }
}
