package org.ccp.testing;

import java.util.ArrayList;
import java.util.List;

/** The Cartesian product of lists. */
public final class Product {
    private Product() {}

    public static <T> List<List<T>> of(List<? extends List<T>> factors) {
        List<List<T>> rows = List.of(List.of());
        for (List<T> factor : factors) {
            List<List<T>> longer = new ArrayList<>();
            for (List<T> row : rows) {
                for (T element : factor) {
                    List<T> extended = new ArrayList<>(row);
                    extended.add(element);
                    longer.add(extended);
                }
            }
            rows = longer;
        }
        return rows;
    }
}
