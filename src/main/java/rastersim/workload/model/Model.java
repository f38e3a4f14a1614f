package rastersim.workload.model;

import java.util.List;

/**
 * What a model file holds, with all parts in one space.
 *
 * @param cameras those that the file places, by their index in it
 * @param zUp whether the format's custom is z up, and not y up
 */
public record Model(List<Part> parts, List<FileCamera> cameras, boolean zUp) {
    public static final int MAX_PRIMITIVES = 100_000_000;
    public static final int MAX_VERTICES = 300_000_000;

    public Bounds bounds() {
        Bounds bounds = new Bounds(3);
        parts.forEach(part -> bounds.include(part.positions()));
        return bounds;
    }
}
