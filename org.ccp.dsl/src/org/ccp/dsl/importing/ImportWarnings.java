package org.ccp.dsl.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the warnings of one import. */
final class ImportWarnings {
    private final Map<String, ImportMessage> byTopic = new LinkedHashMap<>();

    /** Adds a warning, unless the same was said already about an earlier place or file. */
    void add(Sexp place, String text) {
        byTopic.putIfAbsent(text, place.message(text));
    }

    /** Says so if a name did not stay as it was. */
    String renamed(Sexp original, String name) {
        if (!Sexp.fold(name).equals(original.key())) {
            add(
                    original,
                    original.quoted() + " becomes '" + name + "', since that name is not legal or not free in CCP");
        }
        return name;
    }

    List<ImportMessage> all() {
        return List.copyOf(byTopic.values());
    }
}
