package org.ccp.compiler.model;

import java.util.List;

/**
 * A type with its ranges and unions resolved: its objects, each once, in the order of the source.
 *
 * @param samples its objects in the domain file that a problem file includes, and otherwise the same as {@code objects}.
 *     They are not grounded. They only show which types may overlap, so that all problems of a domain get the same
 *     operators with parameters.
 */
public record Type(String name, List<String> objects, List<String> samples) {
    public Type {
        objects = List.copyOf(objects);
        samples = List.copyOf(samples);
    }

    public Type(String name, List<String> objects) {
        this(name, objects, objects);
    }
}
