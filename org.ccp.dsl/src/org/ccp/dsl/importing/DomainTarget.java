package org.ccp.dsl.importing;

import java.util.List;
import java.util.Set;

/**
 * The domain file that problem files include.
 *
 * @param path as an {@code Include} gives it
 * @param listingTypes the types that list objects there, which a problem file has to replace
 * @param statics the static relations and quantities whose {@code Facts} a problem gives
 */
record DomainTarget(
        String path,
        Glossary glossary,
        Set<String> declaredTypes,
        Set<String> listingTypes,
        List<String> statics,
        boolean hasCosts) {}
