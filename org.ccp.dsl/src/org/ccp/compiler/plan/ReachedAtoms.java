package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.objects.Tuple;

/** The argument rows of one relation's atoms that can be true, indexed by each argument. It only grows. */
final class ReachedAtoms {
    private final List<int[]> rows = new ArrayList<>();
    private final Set<Tuple> known = new HashSet<>();
    private final List<Map<Integer, List<int[]>>> rowsByArgument = new ArrayList<>();

    /** Keeps the array. */
    void add(int[] row) {
        rows.add(row);
        known.add(new Tuple(row));
        for (int position = 0; position < row.length; position++) {
            if (position == rowsByArgument.size()) {
                rowsByArgument.add(new HashMap<>());
            }
            rowsByArgument
                    .get(position)
                    .computeIfAbsent(row[position], key -> new ArrayList<>())
                    .add(row);
        }
    }

    /** A short list that has every row which fits the pattern, and perhaps others. A negative entry fits any object. */
    List<int[]> candidates(int[] pattern) {
        List<int[]> fewest = rows;
        boolean complete = true;
        for (int position = 0; position < rowsByArgument.size(); position++) {
            if (pattern[position] < 0) {
                complete = false;
            } else {
                List<int[]> sharing = rowsByArgument.get(position).getOrDefault(pattern[position], List.of());
                fewest = sharing.size() < fewest.size() ? sharing : fewest;
            }
        }
        if (complete) {
            return known.contains(new Tuple(pattern)) ? List.of(pattern) : List.of();
        }
        return fewest;
    }
}
