package org.ccp.compiler.model;

import java.util.List;

/** A type with its ranges and unions resolved: its objects, each once, in the order of the source. */
public record Type(String name, List<String> objects) {
    public Type {
        objects = List.copyOf(objects);
    }
}
