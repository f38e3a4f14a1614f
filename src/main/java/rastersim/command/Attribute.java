package rastersim.command;

/**
 * One attribute of every vertex. A stride of 0 gives all vertices one value, which costs no memory traffic.
 *
 * @param stride components from one vertex to the next
 */
public record Attribute(int[] values, int stride) {
    public static Attribute constant(int... components) {
        return new Attribute(components, 0);
    }

    public int get(int vertex, int component) {
        return values[vertex * stride + component];
    }
}
