package rastersim.datapath;

/**
 * What the fragment stage needs of a primitive. A vertex's weight at a sample is its plane, which is linear on the
 * screen because it holds a factor 1/w, divided by the sum of all three. Each attribute is then a plane over the
 * weights.
 */
public final class AttributePlanes extends Work {
    public int originX;
    public int originY;
    public final Plane weight1 = new Plane();
    public final Plane weight2 = new Plane();
    public final Plane weightSum = new Plane();

    /** A line's samples can lie beyond its ends, and then take the end's values. */
    public boolean isLine;

    /** Of the position, only w and the exponent are kept. */
    public final Vertex[] vertices = Vertex.array(3);

    /** The largest of the vertices' exponents. */
    public int wExponent() {
        return Math.max(vertices[0].exponent, Math.max(vertices[1].exponent, vertices[2].exponent));
    }

    /** A vertex's w as a mantissa for {@link #wExponent}. */
    public int alignedW(int vertex) {
        return vertices[vertex].w >> Math.min(wExponent() - vertices[vertex].exponent, 31);
    }

    public void set(AttributePlanes other) {
        comeFrom(other);
        originX = other.originX;
        originY = other.originY;
        weight1.set(other.weight1);
        weight2.set(other.weight2);
        weightSum.set(other.weightSum);
        isLine = other.isLine;
        for (int i = 0; i < vertices.length; i++) vertices[i].set(other.vertices[i]);
    }
}
