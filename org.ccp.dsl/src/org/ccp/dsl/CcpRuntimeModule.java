package org.ccp.dsl;

import org.ccp.dsl.scoping.CcpScopeProvider;
import org.ccp.dsl.scoping.DeclarationNameProvider;
import org.ccp.dsl.scoping.EagerLinker;
import org.ccp.dsl.syntax.NameConverter;
import org.ccp.dsl.syntax.PrecheckedParser;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;

/** Binds the language's own services in place of Xtext's defaults. */
public class CcpRuntimeModule extends AbstractCcpRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return PrecheckedParser.class;
    }

    /** No model is ever serialised, but every resource is given a serialiser. This one needs no generated classes. */
    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return Serializer.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return NameConverter.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return EagerLinker.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return CcpScopeProvider.class;
    }

    @Override
    public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
        return DeclarationNameProvider.class;
    }
}
