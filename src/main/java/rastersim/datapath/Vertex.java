package rastersim.datapath;

/**
 * A vertex in clip space. Position, colour, normal and texture coordinates each have their {@link Precision} format.
 */
public final class Vertex {
    public int x;
    public int y;
    public int z;
    public int w;
    public int red;
    public int green;
    public int blue;
    public int alpha;
    public int u;
    public int v;
    public int normalX;
    public int normalY;
    public int normalZ;

    public static Vertex[] array(int length) {
        Vertex[] vertices = new Vertex[length];
        for (int i = 0; i < length; i++) vertices[i] = new Vertex();
        return vertices;
    }

    public void set(Vertex other) {
        x = other.x;
        y = other.y;
        z = other.z;
        w = other.w;
        setColor(other);
        u = other.u;
        v = other.v;
        normalX = other.normalX;
        normalY = other.normalY;
        normalZ = other.normalZ;
    }

    public void setColor(Vertex other) {
        red = other.red;
        green = other.green;
        blue = other.blue;
        alpha = other.alpha;
    }

    public boolean hasColorOf(Vertex other) {
        return red == other.red && green == other.green && blue == other.blue && alpha == other.alpha;
    }
}
